// Pads or cuts text to a number of columns, keeping its styles and links.
import { type Bytes, decodeUtf8, encodeUtf8 } from "../terminfo/bytes";
import { BEL, ESC, SHIFT_IN } from "./controls";
import { stripped } from "./stripper";
import { withoutReordering } from "./text";
import { type Character, charactersOf } from "./width";

/** For each alignment, the share of the spaces that goes on the left. */
export const ALIGNMENTS: ReadonlyMap<string, number> = new Map([
  ["left", 0],
  ["center", 0.5],
  ["centre", 0.5],
  ["right", 1],
]);

/** Many entries' `sgr0` also ends line drawing, just before or after the attributes. */
const STYLE = `(?:${ESC}\\(B)?${ESC}\\[[\\d;:]*m(?:${ESC}\\(B|${SHIFT_IN})?`;
const LINK = `${ESC}\\]8;(?:[ -~]|[\\xc3-\\xf4][\\x80-\\xbf]{1,3}|\\xc2[\\xa0-\\xbf])*(?:${BEL}|${ESC}\\\\|\\xc2\\x9c)`;
const KEPT = new RegExp(`(${STYLE}|${LINK})`);

export interface Shape {
  readonly width: number;
  readonly leftShare: number;
  readonly isUtf8: boolean;
}

/** A byte that is not UTF-8 becomes a character that is known to take one column. */
function cleaned(bytes: Bytes, isUtf8: boolean): string {
  const text = decodeUtf8(withoutReordering(stripped(bytes)))
    .replace(/[\t\n]/g, " ")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, "");
  return isUtf8 ? text : text.replaceAll("\ufffd", "?");
}

/** The length and the width of as many of the first characters as fit in `room`. */
function leading(characters: readonly Character[], room: number): { length: number; width: number } {
  const taken = { length: 0, width: 0 };
  for (const { text, width } of characters) {
    if (taken.width + width > room) break;
    taken.length += text.length;
    taken.width += width;
  }
  return taken;
}

/** Keeps `length` of the texts' code units in all, and puts the mark in the place of the next one. */
function cut(texts: readonly string[], length: number, mark: string): string[] {
  let left = length;
  return texts.map((text) => {
    const kept = left < 0 ? "" : text.slice(0, left) + (left < text.length ? mark : "");
    left -= text.length;
    return kept;
  });
}

export function fitted(bytes: Bytes, { width, leftShare, isUtf8 }: Shape): Bytes {
  if (width <= 0) return "";
  // Text and kept sequences alternate. The texts are measured as one, since a style may stand inside a character.
  const parts = bytes.split(KEPT);
  const texts = parts.filter((_, index) => index % 2 === 0).map((part) => cleaned(part, isUtf8));
  const whole = texts.join("");
  const characters = charactersOf(whole);
  const isCut = leading(characters, width).length < whole.length;
  const taken = leading(characters, isCut ? width - 1 : width);
  const shown = isCut ? cut(texts, taken.length, isUtf8 ? "…" : "~") : texts;
  const spaces = width - taken.width - (isCut ? 1 : 0);
  const left = Math.floor(spaces * leftShare);
  const body = shown.map((text, index) => encodeUtf8(text) + (parts[2 * index + 1] ?? "")).join("");
  return " ".repeat(left) + body + " ".repeat(spaces - left);
}
