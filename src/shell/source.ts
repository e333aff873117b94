// Writes shell code for the installed build, which shells read and people do not.
import type { Bytes } from "../terminfo/bytes";
import { quote } from "./quote";

/** Joins files without their comment lines and indentation, since shells spend time on every byte. */
export function join(...files: string[]): Bytes {
  const lines = files.flatMap((file) => file.split("\n")).map((line) => line.trimStart());
  return lines.filter((line) => line && !line.startsWith("#")).join("\n");
}

export function define(name: Bytes, ...commands: Bytes[]): Bytes {
  return `${name}() { ${commands.join("\n")}; }`;
}

/** Sets a variable of the helpers' for each name. */
export function assignments(values: Readonly<Record<string, Bytes>>): Bytes {
  return Object.entries(values)
    .map(([name, value]) => `_tput_${name}=${quote(value)}`)
    .join(" ");
}
