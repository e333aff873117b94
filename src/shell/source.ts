// Makes the runtime's files ready for a shell to read.
import type { Bytes } from "../terminfo/bytes";
import type { Dialect } from "./quote";

/** zsh crashes if a trap runs `[` while the code that it interrupts is in one. It has no such trouble with `[[`. */
export function testCommand(dialect: Dialect, condition: Bytes): Bytes {
  return dialect === "zsh" ? `[[ ${condition} ]]` : `\\[ ${condition} ]`;
}

/** Joins files without comments and indentation, since shells spend time on every byte. No string in them spans lines. */
export function sourceFor(dialect: Dialect, files: readonly string[]): Bytes {
  const lines = files.flatMap((file) => file.split("\n")).map((line) => line.trimStart());
  const code = lines.filter((line) => line !== "" && !line.startsWith("#")).join("\n");
  return dialect === "zsh" ? code.replace(/\\\[ (.*?) \]/g, (_, condition) => testCommand(dialect, condition)) : code;
}
