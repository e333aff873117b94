// The bytes that the runtime needs, and that a source file should not hold.
import { BEL, ESC, SHIFT_IN } from "../../sequences/controls";
import { type Bytes, encodeUtf8 } from "../../terminfo/bytes";
import { assignments } from "../source";

export function byteRange(first: number, last: number): Bytes {
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
}

/** The controls that have a variable of their own. */
export const NAMED_CONTROLS: Readonly<Record<string, Bytes>> = {
  esc: ESC,
  bell: BEL,
  backspace: "\b",
  tab: "\t",
  newline: "\n",
  form_feed: "\f",
  return: "\r",
  shift_in: SHIFT_IN,
};

export const BYTE_CONSTANTS = assignments({
  ...NAMED_CONTROLS,
  ellipsis: encodeUtf8("…"),
  // For a pattern's brackets: the bytes that are not ASCII, those that start a two-byte character, and those that continue any.
  highs: "\x80-\xff",
  leads: "\xc2-\xdf",
  tails: "\x80-\xbf",
});

/** In which runtime/utf8.sh finds a byte's number. */
export const HIGH_BYTES = assignments({ high: byteRange(0x80, 0xff) });
