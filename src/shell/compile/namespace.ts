// An entry's functions carry its id in their names, so that several entries can be loaded in one shell.
import type { Bytes } from "../../terminfo/bytes";

/** Stands for the id until the code, from which the id is worked out, is complete. No entry can hold a NUL. */
export const ID = "\0";

/** The name of one of the entry's own functions. */
export function own(name: string): Bytes {
  return `_tput_${ID}_${name}`;
}

export function define(name: Bytes, ...commands: Bytes[]): Bytes {
  return `${name}() { ${commands.join("\n")}; }`;
}

/** A command that fails. A script may have its own `false`, and `return` would skip what comes next. */
export const FAIL = "! \\:";
