// How many columns text takes. Terminals follow glibc's wcwidth, and so does this, except that an emoji sequence takes 2.
import { type Bytes, decodeUtf8 } from "../terminfo/bytes";
import { stripped } from "./stripper";

const TAB_STOP = 8;

/** Where glibc differs from the rule in `widthOfCodePoint`, on any Bun that the package runs on. The first match counts. */
const EXCEPTIONS: readonly (readonly [RegExp, width: number])[] = [
  // The soft hyphen, and the signs that span the digits after them, are format characters that show.
  [/[\xad\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}]/u, 1],
  // Hangul vowels and final consonants join the syllable before them.
  [/[\u1160-\u11ff\ud7b0-\ud7ff]/u, 0],
  [/[\u3248-\u324f\u4dc0-\u4dff]|[\u302e\u302f]|[\u{16ff0}\u{16ff1}]|\p{Emoji_Modifier}/u, 2],
  // Unicode 16 changed these, and most systems' tables are older.
  [/[\u2630-\u2637\u268a-\u268f\u{1d300}-\u{1d376}]/u, 1],
  [/\u{1171e}/u, 0],
];

const PICTURE = "\\p{Extended_Pictographic}";
/** A flag, a keycap, or a picture with a skin tone, an emoji selector, or others joined to it. */
const EMOJI_SEQUENCE =
  "\\p{RI}{2}|[#*0-9]\\u20e3|" +
  `(?:\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}|\\p{Emoji}\\ufe0f|${PICTURE}\\u200d${PICTURE})` +
  `(?:\\ufe0f|\\p{Emoji_Modifier}|\\u200d${PICTURE})*`;
const CHARACTER = new RegExp(`(?:(${EMOJI_SEQUENCE})|([^]))([\\p{M}\\p{Cf}\\u1160-\\u11ff\\ud7b0-\\ud7ff]*)`, "gu");

/** What a reader takes for one character: a letter with its marks, or an emoji sequence. */
export interface Character {
  readonly text: string;
  readonly width: number;
}

/** `Bun.stringWidth` knows which are wide, but gives 0 for the vowel signs that take a column. */
function widthOfCodePoint(point: string): number {
  if (point >= " " && point <= "~") return 1;
  const exception = EXCEPTIONS.find(([points]) => points.test(point));
  if (exception) return exception[1];
  return /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Zl}\p{Zp}]/u.test(point) ? 0 : Math.max(1, Bun.stringWidth(point));
}

export function charactersOf(text: string): Character[] {
  return [...text.matchAll(CHARACTER)].map(([whole, emoji, base = "", marks = ""]) => ({
    text: whole,
    width: [...(base + marks)].reduce((sum, point) => sum + widthOfCodePoint(point), emoji ? 2 : 0),
  }));
}

/** The column that a character starts from: a control may have moved the cursor. */
function columnFor(character: string, column: number): number {
  if (character.startsWith("\t")) return column + TAB_STOP - (column % TAB_STOP);
  if (character.startsWith("\b")) return Math.max(column - 1, 0);
  return /^[\n\r\f]/.test(character) ? 0 : column;
}

/** The columns that the widest line takes, from column 0. */
export function textWidth(bytes: Bytes): number {
  let [column, widest] = [0, 0];
  for (const { text, width } of charactersOf(decodeUtf8(stripped(bytes)))) {
    column = columnFor(text, column) + width;
    widest = Math.max(widest, column);
  }
  return widest;
}
