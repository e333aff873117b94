// The bytes that shell code needs, and that a source file should not hold. Each has a variable, `_tput_NAME`.
import { BEL, ESC, SHIFT_IN } from "../../sequences/controls";
import { REORDERING } from "../../sequences/text";
import { type Bytes, encodeUtf8 } from "../../terminfo/bytes";
import { WIDTH_TABLE } from "./width-table";

export function byteRange(first: number, last: number): Bytes {
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
}

export const CONTROLS = `${byteRange(1, 0x1f)}\x7f`;

const C1_CONTROL = "\xc2[\x80-\x9f]";

const NAMED_BYTES: Readonly<Record<string, Bytes>> = {
  esc: ESC,
  bell: BEL,
  backspace: "\b",
  tab: "\t",
  newline: "\n",
  form_feed: "\f",
  return: "\r",
  shift_in: SHIFT_IN,
  cancels: "\x18\x1a",
  u009c: encodeUtf8("\x9c"),
  ellipsis: encodeUtf8("…"),
  pointer: encodeUtf8("›"),
  arrows: encodeUtf8("↑↓"),
  dots: encodeUtf8("⠋,⠙,⠹,⠸,⠼,⠴,⠦,⠧,⠇,⠏,"),
  // For a pattern's brackets: the bytes that are not ASCII, those that start a two-byte character, and those that continue any.
  highs: "\x80-\xff",
  leads: "\xc2-\xdf",
  tails: "\x80-\xbf",
  // For `sed -E`: a character of UTF-8 that is not ASCII, and one that is a control, or breaks or reorders a line.
  character: [
    "[\xc2-\xdf][\x80-\xbf]",
    "(\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]",
    "(\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf][\x80-\xbf]",
  ].join("|"),
  unseen: [C1_CONTROL, "\xe2\x80[\xa8\xa9]", ...REORDERING].join("|"),
  // A pattern for the controls that are not ASCII.
  c1_control: C1_CONTROL,
  // A byte's place in one of these gives its number.
  controls: CONTROLS,
  high_bytes: byteRange(0x80, 0xff),
  ...WIDTH_TABLE.bytes,
};

/** Those of the variables that the code reads, with their bytes. */
export function bytesUsedBy(code: Bytes): Record<string, Bytes> {
  const names = new Set(code.match(/(?<=\$[{]?#?_tput_)\w+/g));
  return Object.fromEntries(Object.entries(NAMED_BYTES).filter(([name]) => names.has(name)));
}
