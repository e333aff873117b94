// Lays out generated shell code for people to read, since the tables also stand in the portable file.
import type { Bytes } from "../../terminfo/bytes";
import { quote } from "../quote";

export const LINE_WIDTH = 100;

/** A word that needs no quotes has none. */
export const word = (text: Bytes): Bytes => (/^\w[\w-]*$/.test(text) ? text : quote(text));

/** Fills lines of at most `width` columns with the items. `joint` stands between two of them. */
export function filled(items: readonly string[], joint: string, width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && (last + joint + item).length <= width) lines[lines.length - 1] = last + joint + item;
    else lines.push(item);
  }
  return lines;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Lines that the shell reads as one. `ending` comes before each backslash. */
export function continued(lines: readonly string[], ending = ""): string[] {
  return lines.map((line, index) => `${index > 0 ? "  " : ""}${line}${index < lines.length - 1 ? `${ending} \\` : ""}`);
}

/** What a line of an arm has left, inside a function and up to two levels of `case`. */
const ARM_WIDTH = LINE_WIDTH - 14;

/** An arm of a `case`. Its action has a line of its own if the patterns leave no room for it. */
export function arm(patterns: readonly string[], action = ""): string[] {
  const lines = continued(filled(patterns, " | ", ARM_WIDTH), " |");
  const [last, rest] = [`${lines.pop()})`, `${action} ;;`.trimStart()];
  return last.length + rest.length < ARM_WIDTH + 6 ? [...lines, `${last} ${rest}`] : [...lines, last, `  ${rest}`];
}

export function caseOf(subject: string, ...arms: (readonly string[])[]): string[] {
  return [`case ${subject} in`, ...indented(arms.flat()), "esac"];
}

export function comment(text: string): string {
  return filled(text.split(" "), " ", LINE_WIDTH - 2)
    .map((line) => `# ${line}\n`)
    .join("");
}

export function shellFunction(about: string, name: string, body: readonly string[]): string {
  return `${comment(about)}${name}() {\n${indented(body).join("\n")}\n}\n`;
}

const OTHERWISE_FAIL = arm(["*"], "return 1");

/** A function that succeeds if `$1` matches one of the patterns. */
export function predicate(about: string, name: string, patterns: readonly string[]): string {
  return shellFunction(about, name, caseOf("$1", arm(patterns), OTHERWISE_FAIL));
}

/** The arms that set `_tput_value` for each of the words that has a value. Words with the same value share an arm. */
export function valueArms(words: readonly Bytes[], valueFor: (word: Bytes) => Bytes | undefined): string[][] {
  return [...Map.groupBy(words, valueFor)].flatMap(([value, same]) =>
    value === undefined ? [] : [arm(same.map(word), `_tput_value=${word(value)}`)],
  );
}

/** A function that sets `_tput_value` for the word `$1`, and fails for one that has none. */
export function lookUp(
  about: string,
  name: string,
  words: readonly Bytes[],
  valueFor: (word: Bytes) => Bytes | undefined,
): string {
  return shellFunction(about, name, caseOf("$1", ...valueArms(words, valueFor), OTHERWISE_FAIL));
}

/** A function that sets `_tput_value` to the value that the expression `index` gives the place of. */
export function picker(about: string, name: string, index: string, values: readonly Bytes[]): string {
  return shellFunction(about, name, continued(filled([`_tput_pick ${index}`, ...values.map(word)], " ", ARM_WIDTH)));
}

/** Sets a variable to the items, each after a space. Unlike a function, it adds nothing to bash's `declare -f`. */
export function listVariable(about: string, name: string, items: readonly Bytes[]): string {
  const lines = filled(items, " ", LINE_WIDTH - 2 * name.length - 5);
  const assignment = (line: string, index: number): string =>
    `${name}=${index > 0 ? `$${name}` : ""}${quote(` ${line}`)}\n`;
  return comment(about) + lines.map(assignment).join("");
}
