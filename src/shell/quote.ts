import type { Bytes } from "../terminfo/bytes";

/** Makes any bytes but NUL one literal word. It never writes two quotes in a row, which zsh's RC_QUOTES reads as one. */
export function quote(bytes: Bytes): Bytes {
  return bytes.replace(/[^']+|'/g, (run) => (run === "'" ? "\\'" : `'${run}'`)) || "''";
}
