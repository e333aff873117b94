// An entry's functions carry its id in their names, so that several entries can be loaded in one shell.
import type { Bytes } from "../../terminfo/bytes";

/** Stands for the id until the code, from which the id is worked out, is complete. No entry can hold a NUL. */
export const ID = "\0";

/** A command that fails. A script may have its own `false`, and `return` would skip what comes next. */
export const FAIL = "! \\:";

/** The name of one of the entry's own functions or constants. */
export function own(name: string): Bytes {
  return `_tput_${ID}_${name}`;
}

export function define(name: Bytes, ...commands: Bytes[]): Bytes {
  return `${name}() { ${commands.join("\n")}; }`;
}

/** Defines `load`, which takes a piece's name and then a command to run. Pieces lie beside the main file. */
export function loadFunction(): Bytes {
  return define(own("load"), `_tput_need ${ID} "$${own("file")}@${ID}$1" && \\shift && "$@"`);
}

/** A function that loads the piece that has the real one, and calls that. */
export function standIn(name: Bytes, piece: string): Bytes {
  return define(name, `${own("load")} ${piece} ${name} "$@"`);
}
