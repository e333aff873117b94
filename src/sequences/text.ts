// Puts users' text into titles and links without letting it act on the terminal.
import type { Bytes } from "../terminfo/bytes";

/** A character of several bytes, other than a C1 control, or else any byte that a terminal could take for a control. */
const CHARACTER_OR_CONTROL =
  /([\xc3-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|\xc2[\x80-\x9f]|[^ -~\xa0-\xff]/g;

export function withoutControls(text: Bytes): Bytes {
  return text.replace(CHARACTER_OR_CONTROL, "$1");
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
