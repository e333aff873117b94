// An entry as rows that runtime/commands.sh looks up by name. A row is a tag and what follows it:
//   s BYTES              a string with no parameters     y, f       a true or a false flag
//   p KINDS:CODE:BYTES   a string with parameters        n NUMBER   a number; -1 if absent
//   a KINDS:             an absent string                w, h       cols and lines, with the entry's value
//   c BYTES              clear; no bytes if absent       l BYTES    longname
//   t, u                 title and link; 1 if they work  q ROW      known only under --quiet
//   m, j                 textwidth and fit               e NAME     in the portable file, what the tput on PATH does
//   x, i                 a string, or a command, that only the engine can do
import type { Bytes } from "../../terminfo/bytes";
import { removeOptionalDelays } from "../../terminfo/delays";
import type { Capability, Entry, StringCapability } from "../../terminfo/entry";
import { absentExtensions } from "../../terminfo/extended";
import { standardCapabilities } from "../../terminfo/names";
import { type Program, parseCapability } from "../../terminfo/program";
import { quote } from "../quote";
import { define } from "../source";
import { compile } from "./string-compiler";

const IDENTIFIER = /^\w+$/;
const ABSENT_ROW = /^q?(a\w*:|f|n-1)$/;

/** The string's bytes, if they depend on no parameter and on no delay. */
export function fixedBytes(capability: StringCapability): Bytes | undefined {
  const bytes = capability.value && removeOptionalDelays(capability.value);
  return bytes === undefined || /%|\$</.test(bytes) || parseCapability(capability).kinds ? undefined : bytes;
}

/** The two strings that `clear` writes. Undefined if it is absent, or has a delay: it honours all, as only the engine can. */
export function clearStrings(entry: Entry): readonly [screen: Bytes, scrollback: Bytes] | undefined {
  const [screen, scrollback = ""] = [entry.string("clear"), entry.string("E3")];
  return screen && !(screen + scrollback).includes("$<") ? [screen, scrollback] : undefined;
}

type Groups = readonly (readonly Bytes[])[];

/** A list for runtime/look-up.sh, from groups of a value and the words that give it. */
export function wordList(groups: Groups): Bytes {
  return groups.map((group) => ` ${group.join("=")}`).join("");
}

/** Code that sets `_tput_value` for the word `$1`. */
export function translation(groups: Groups): Bytes {
  return `_tput_look_up '${wordList(groups)}' "$1"`;
}

/** A row, and the definition of the function that it names, if it does. */
interface Row {
  readonly name: Bytes;
  readonly text: Bytes;
  readonly code?: Bytes;
}

export class Rows {
  /** The upper-case variables of all the compiled strings. */
  readonly kept = new Set<string>();
  private readonly entry: Entry;
  private readonly rows = new Map<Bytes, Row>();

  constructor(entry: Entry) {
    this.entry = entry;
    for (const capability of entry.capabilities()) this.rows.set(capability.name, this.rowOf(capability));
    for (const capability of absentExtensions()) {
      if (!entry.find(capability.name)) this.set(capability.name, `q${this.rowOf(capability).text}`);
    }
  }

  set(name: Bytes, text: Bytes): void {
    this.rows.set(name, { name, text });
  }

  /** Defines `_tput_cap_NAME` from a program, which gets at least one parameter. Undefined if shell code cannot be exact. */
  function(
    name: string,
    program: Program,
    number = (index: number): Bytes => (index === 0 ? "$1" : `\${${index + 1}:-0}`),
  ): Bytes | undefined {
    const code = compile(program, { number, kept: this.kept });
    return code && define(`_tput_cap_${name}`, code);
  }

  /**
   * `findRow` defines `_tput_find_row`, which sets `_tput_row` for any name `$1`. The others are the pieces that it
   * tries: the keys, which are half of an entry, or the other rows; then what is absent, termcap codes and long names.
   */
  code(): Record<"findRow" | "keys" | "rows" | "names", Bytes[]> {
    const pieceOf = ({ name, text }: Row): string =>
      IDENTIFIER.test(name) && ABSENT_ROW.test(text) ? "absent" : name.startsWith("k") ? "keys" : "rows";
    const { absent = [], keys = [], rows = [] } = Object.groupBy(this.rows.values(), pieceOf);
    const present =
      'case $1 in k*) _tput_using keys _tput_key_row "$1";; *) _tput_using rows _tput_other_row "$1";; esac';
    return {
      findRow: [define("_tput_find_row", `${present} || _tput_using names _tput_absent_row "$1"`)],
      keys: table("_tput_key_row", keys),
      rows: table("_tput_other_row", rows),
      names: [absentFunction(absent), aliasFunction()],
    };
  }

  /** The rows of these capabilities alone. */
  only(names: readonly Bytes[]): Row[] {
    return names.flatMap((name) => this.rows.get(name) ?? []);
  }

  private rowOf(capability: Capability): Row {
    const { name, type, value } = capability;
    if (type === "boolean") return { name, text: value ? "y" : "f" };
    if (type === "string") return name === "clear" ? { name, text: this.clearRow(value) } : this.stringRow(capability);
    return { name, text: `${name === "cols" ? "w" : name === "lines" ? "h" : "n"}${value ?? -1}` };
  }

  private clearRow(screen: Bytes | undefined): Bytes {
    if (screen === undefined) return this.entry.string("E3") ? "i" : "c";
    return clearStrings(this.entry) ? `c${screen}` : "x";
  }

  private stringRow(capability: StringCapability): Row {
    const { name, value } = capability;
    const fixed = fixedBytes(capability);
    if (fixed !== undefined) return { name, text: `s${fixed}` };
    const program = parseCapability(capability);
    if (value === undefined) return { name, text: `a${program.kinds}:` };
    const functionName = IDENTIFIER.test(name) ? name : `_${this.rows.size}`;
    const code = this.function(functionName, program);
    return code
      ? { name, text: `p${program.kinds}:${functionName}:${removeOptionalDelays(value)}`, code }
      : { name, text: "x" };
  }
}

/** Defines the function `name`, which sets `_tput_row` for the name `$1`. */
export function table(name: string, rows: readonly Row[]): Bytes[] {
  const arms = rows.map((row) => `${quote(row.name)}) _tput_row=${quote(row.text)};;`);
  return [...rows.flatMap(({ code }) => code ?? []), define(name, "case $1 in", ...arms, "*) \\return 1;; esac")];
}

function absentFunction(rows: readonly Row[]): Bytes {
  return define(
    "_tput_absent_row",
    `${translation(rows.map(({ name, text }) => [text, name]))} || { _tput_alias_row "$1"; \\return "$?"; }`,
    "_tput_row=${_tput_value#q}; case $_tput_quiet$_tput_value in q*) \\return 1;; esac",
  );
}

/** As in `Entry.find`, the first of two equal termcap codes wins. */
function aliasFunction(): Bytes {
  const groups = standardCapabilities().map(({ name, termcap, longName }) => [name, termcap, longName]);
  // A standard name gets here only when its piece is lost, and must not be looked up for ever.
  const again = 'case $_tput_value in "$1") \\return 1;; esac && _tput_find_row "$_tput_value"';
  return define("_tput_alias_row", `${translation(groups)} && ${again}`);
}
