// Puts users' text into titles and links without letting it act on the terminal.
import type { Bytes } from "../terminfo/bytes";

/** A character of several bytes, other than a C1 control, or else any byte that a terminal could take for a control. */
const CHARACTER_OR_CONTROL =
  /([\xc3-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|\xc2[\x80-\x9f]|[^ -~\xa0-\xff]/g;

/** The controls that reorder the text after them, U+202A to U+202E and U+2066 to U+2069. Each suits a shell's `case` too. */
export const REORDERING = ["\xe2\x80[\xaa-\xae]", "\xe2\x81[\xa6-\xa9]"];
const ANY_REORDERING = new RegExp(REORDERING.join("|"), "g");

/** Taking one out can bring the bytes of another together. */
export function withoutReordering(text: Bytes): Bytes {
  const shorter = text.replace(ANY_REORDERING, "");
  return shorter === text ? text : withoutReordering(shorter);
}

export function withoutControls(text: Bytes): Bytes {
  return withoutReordering(text.replace(CHARACTER_OR_CONTROL, "$1"));
}

/** A link's address may hold only printable ASCII. */
export function percentEncoded(url: Bytes): Bytes {
  return url.replace(/[^!-~]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

export function titleSequence(text: Bytes): Bytes {
  return `\x1b]2;${text}\x07`;
}

export function linkSequence(url: Bytes, text: Bytes): Bytes {
  return `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`;
}
