import type { Bytes } from "./bytes";

const MAX_DELAY_MS = 30000;

export interface Delay {
  readonly milliseconds: number;
  /** Marked with `/`. */
  readonly mandatory: boolean;
}

/** The last character stands for the `>`: ncurses skips one, whatever it is. */
const DELAY = /\$<(?=[\d.])(\d*)(?:\.(\d?)\d*)?([*/]*)./gs;

/** Splits a string into text and delays. A delay with `*` is multiplied by `affectedLines`. */
export function splitDelays(bytes: Bytes, affectedLines: number): (Bytes | Delay)[] {
  const pieces: (Bytes | Delay)[] = [];
  let done = 0;
  for (const match of bytes.slice(0, bytes.lastIndexOf(">") + 1).matchAll(DELAY)) {
    const [whole, units = "", tenth = "", marks = ""] = match;
    const tenths = Number(units + (tenth || "0")) * affectedLines ** marks.replace(/\//g, "").length;
    const milliseconds = Math.min(Math.floor(tenths / 10) || 0, MAX_DELAY_MS);
    pieces.push(bytes.slice(done, match.index), { milliseconds, mandatory: marks.includes("/") });
    done = match.index + whole.length;
  }
  pieces.push(bytes.slice(done));
  return pieces;
}

export function removeDelays(bytes: Bytes): Bytes {
  return splitDelays(bytes, 1)
    .filter((piece) => typeof piece === "string")
    .join("");
}

/** Takes out only the well-formed delays that are not mandatory, which a capability ignores wherever they stand. */
export function removeOptionalDelays(bytes: Bytes): Bytes {
  return bytes.replace(/\$<(\d+(\.\d*)?|\.\d+)\*?>/g, "");
}
