// Writes shell code, from the runtime's files and from parts.
import type { Bytes } from "../terminfo/bytes";

const FAIL = "! \\:";

/**
 * zsh keeps the arguments of `[` in one global, and crashes if a trap runs `[` while the script is in another. dash has
 * no `[[`. So a test of text becomes a `case`. A test of a file stays, with a backslash against aliases.
 */
function portableTest(condition: string): Bytes {
  const [, left = "", operator, right = ""] = /^(?:(.+) )?(-[nz]|!?=) (.+)$/.exec(condition) ?? [];
  if (operator === undefined) return `\\[ ${condition} ]`;
  const [word, pattern] = left ? [left, right] : [right, "''"];
  // Inside $(...), bash 3.2 needs the parenthesis before a pattern.
  return `case ${word} in (${pattern}) ${operator === "=" || operator === "-z" ? `;; (*) ${FAIL}` : FAIL};; esac`;
}

/** Joins files without their comments and indentation, since shells spend time on every byte. */
export function join(...files: string[]): Bytes {
  const lines = files.flatMap((file) => file.split("\n")).map((line) => line.trimStart());
  const code = lines.filter((line) => line !== "" && !line.startsWith("#")).join("\n");
  return code.replace(/(?<=^| )\[ (.*?) \]/gm, (_, condition) => portableTest(condition));
}

export function define(name: Bytes, ...commands: Bytes[]): Bytes {
  return `${name}() { ${commands.join("\n")}; }`;
}
