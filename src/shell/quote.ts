import type { Bytes } from "../terminfo/bytes";
import { octalEscape } from "../terminfo/escape";

export type Dialect = "bash" | "zsh" | "sh";

/** Makes any bytes but NUL, which passes unchanged, into one literal word. */
export type Quote = (bytes: Bytes) => Bytes;

/** Never writes two quotes in a row, which zsh's RC_QUOTES reads differently. */
export function quoteRaw(bytes: Bytes): Bytes {
  return bytes.replace(/[^']+|'/g, (run) => (run === "'" ? "\\'" : `'${run}'`)) || "''";
}

function quoteEscaped(bytes: Bytes): Bytes {
  if (/^[\0 -&(-~]*$/.test(bytes)) return `'${bytes}'`;
  const escaped = bytes.replace(/[^\0 -~]|['\\]/g, (byte) => {
    if (byte === "'" || byte === "\\") return `\\${byte}`;
    return byte === "\x1b" ? "\\e" : octalEscape(byte);
  });
  return `$'${escaped}'`;
}

/** dash has no `$'...'`, so code for sh holds control characters as they are. */
export function quoteFor(dialect: Dialect): Quote {
  return dialect === "sh" ? quoteRaw : quoteEscaped;
}
