// What a locale's name says of its character set.
import type { Bytes } from "../terminfo/bytes";

/** How the names of character sets of single bytes start, after the locale's full stop. Each suits a shell's `case` too. */
export const SINGLE_BYTE_SETS = [
  "[Ii][Ss][Oo]*8859",
  "[Kk][Oo][Ii]8",
  "[Cc][Pp]125",
  "[Cc][Pp]866",
  "[Tt][Ii][Ss]*620",
];

const SINGLE_BYTE_LOCALE = new RegExp(`\\.(${SINGLE_BYTE_SETS.join("|").replaceAll("*", ".*")})`);

export function hasSingleBytes(locale: Bytes): boolean {
  return SINGLE_BYTE_LOCALE.test(locale);
}
