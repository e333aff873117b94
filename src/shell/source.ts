// Writes shell code, from the runtime's files and from parts.
import type { Bytes } from "../terminfo/bytes";
import { quote } from "./quote";

/** The variables that choose the entry for a `TERM`, as part of a shell word. */
export const SEARCH_VARIABLES = "${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}";

const FAIL = "! \\:";

/** A test of text. `left` is empty for -n and -z. */
export interface TextTest {
  readonly left: string;
  readonly operator: "-n" | "-z" | "=" | "!=";
  readonly right: string;
}

/**
 * zsh keeps the arguments of `[` in one global, and crashes if a trap runs `[` while the script is in another. dash has
 * no `[[`. So a test of text is written in another way. A test of a file stays, with a backslash against aliases.
 */
export function rewriteTests(code: Bytes, write: (test: TextTest) => Bytes): Bytes {
  return code.replace(/(?<=^|\s)\[ (.*?) \]/gm, (_, condition: string) => {
    const [, left = "", operator, right = ""] = /^(?:(.+) )?(-[nz]|!?=) (.+)$/.exec(condition) ?? [];
    return operator ? write({ left, operator: operator as TextTest["operator"], right }) : `\\[ ${condition} ]`;
  });
}

function caseTest({ left, operator, right }: TextTest): Bytes {
  const [word, pattern] = left ? [left, right] : [right, "''"];
  // Inside $(...), bash 3.2 needs the parenthesis before a pattern.
  return `case ${word} in (${pattern}) ${operator === "=" || operator === "-z" ? `;; (*) ${FAIL}` : FAIL};; esac`;
}

/** Ends a line of the runtime that the portable file has no use for, or no room. */
export const NOT_PORTABLE = " # not portable";

/** A file's lines, without those that are comments. */
export function codeLines(file: string): string[] {
  const lines = file.replaceAll("$SEARCH_VARIABLES", SEARCH_VARIABLES).split("\n");
  return lines.filter((line) => !/^\s*(#|$)/.test(line));
}

/** Joins files without their comments and indentation, since shells spend time on every byte. */
export function join(...files: string[]): Bytes {
  const lines = files.flatMap(codeLines).map((line) => line.trimStart().replace(NOT_PORTABLE, ""));
  return rewriteTests(lines.join("\n"), caseTest);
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
