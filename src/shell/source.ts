// Makes the runtime's files ready for a shell to read.
import type { Bytes } from "../terminfo/bytes";
import type { Dialect } from "./quote";

/** The backslash keeps out an alias. zsh crashes if a trap runs `[` while the code that it interrupts is in one. It has no such trouble with `[[`. */
export function testCommand(dialect: Dialect, condition: Bytes): Bytes {
  return dialect === "zsh" ? `[[ ${condition} ]]` : `\\[ ${condition} ]`;
}

/**
 * Joins files without their comments and indentation, since shells spend time on every byte, and with each test in the
 * dialect's form. No string in them spans lines.
 */
export function sourceFor(dialect: Dialect, files: readonly string[]): Bytes {
  const lines = files.flatMap((file) => file.split("\n")).map((line) => line.trimStart());
  const code = lines.filter((line) => line !== "" && !line.startsWith("#")).join("\n");
  return code.replace(/(?<=^| )\[ (.*?) \]/gm, (_, condition) => testCommand(dialect, condition));
}
