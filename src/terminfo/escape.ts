import { type Bytes, decodeUtf8 } from "./bytes";
import { inBase } from "./integer";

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
/** A run of plain text, what may be a character of UTF-8, or any other byte. */
const PIECES = /[ -~]+|[\xc2-\xf4][\x80-\xbf]{1,3}|[^ -~]/g;
/** Controls, invisible characters, spaces that look like a plain one, and what is not UTF-8. */
const UNSEEN = /[\p{C}\p{Z}\ufffd]/u;

export function octalEscape(byte: Bytes): string {
  return `\\${inBase(byte.charCodeAt(0), 8).padStart(3, "0")}`;
}

function escapeByte(byte: Bytes): string {
  const code = byte.charCodeAt(0);
  return SHORT_ESCAPES[byte] ?? (code < 0x20 ? `^${String.fromCharCode(code + 0x40)}` : octalEscape(byte));
}

/** A capability's value in the notation of terminfo source: ASCII, and harmless on a terminal. */
export function escapeValue(value: Bytes): string {
  return value.replace(/[^ -~]|[\\^]/g, escapeByte).replace(/^ | $/g, "\\s");
}

function printablePiece(piece: Bytes): string {
  const first = piece.charAt(0);
  if (first >= " " && first <= "~") return piece;
  const text = decodeUtf8(piece);
  return UNSEEN.test(text) ? [...piece].map(escapeByte).join("") : text;
}

/** Text for people: UTF-8 stays readable, and whatever could act on a terminal or hide is escaped. */
export function printable(bytes: Bytes): string {
  let text = "";
  for (const [piece = ""] of bytes.matchAll(PIECES)) text += printablePiece(piece);
  return text;
}

/** A user's word inside a message, cut short if it would flood the screen. */
export function quotation(word: Bytes): string {
  return word.length > LONGEST_QUOTATION ? `${printable(word.slice(0, LONGEST_QUOTATION))}...` : printable(word);
}
