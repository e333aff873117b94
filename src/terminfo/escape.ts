import { type Bytes, decodeUtf8 } from "./bytes";

const LONGEST_QUOTATION = 200;
const SHORT_ESCAPES: Record<string, string> = {
  "\x1b": "\\E",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\b": "\\b",
  "\x7f": "^?",
  "\\": "\\\\",
  "^": "\\^",
};
const SEQUENCE_OR_ODD_BYTE = /[\xc2-\xf4][\x80-\xbf]{1,3}|[^ -~]/g;
/** Controls, invisible characters, spaces that look like a plain one, and what is not UTF-8. */
const UNSEEN = /[\p{C}\p{Z}\ufffd]/u;

export function octalEscape(byte: Bytes): string {
  return `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
}

function escapeByte(byte: Bytes): string {
  const code = byte.charCodeAt(0);
  return SHORT_ESCAPES[byte] ?? (code < 0x20 ? `^${String.fromCharCode(code + 0x40)}` : octalEscape(byte));
}

/** A capability's value in the notation of terminfo source: ASCII, and harmless on a terminal. */
export function escapeValue(value: Bytes): string {
  return value.replace(/[^ -~]|[\\^]/g, escapeByte).replace(/^ | $/g, "\\s");
}

/** Text for people: UTF-8 stays readable, and whatever could act on a terminal or hide is escaped. */
export function printable(bytes: Bytes): string {
  return bytes.replace(SEQUENCE_OR_ODD_BYTE, (sequence) => {
    const text = decodeUtf8(sequence);
    return UNSEEN.test(text) ? [...sequence].map(escapeByte).join("") : text;
  });
}

/** A user's word inside a message, cut short if it would flood the screen. */
export function quotation(word: Bytes): string {
  return word.length > LONGEST_QUOTATION ? `${printable(word.slice(0, LONGEST_QUOTATION))}...` : printable(word);
}
