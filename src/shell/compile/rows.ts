// An entry as rows that installed/rows.sh looks up by name:
//   string:BYTES                a string with no parameters
//   program:KINDS:CODE:BYTES    a string with parameters, which the function _tput_cap_CODE expands
//   absent:KINDS                a string that the terminal lacks
//   true, false                 a flag
//   number:N, cols:N, lines:N   the entry's value, or -1 if it has none
//   clear:BYTES, no-clear       and likewise title, no-title, link and no-link, for what the terminal can do or cannot
//   longname:TEXT, fit, textwidth
//   engine-string, engine-command   what only the engine can do
//   quiet:ROW                   a row that is known only under --quiet
import type { Bytes } from "../../terminfo/bytes";
import { removeOptionalDelays } from "../../terminfo/delays";
import type { Capability, Entry, StringCapability } from "../../terminfo/entry";
import { absentExtensions } from "../../terminfo/extended";
import { standardCapabilities } from "../../terminfo/names";
import { type Program, parseCapability } from "../../terminfo/program";
import { quote } from "../quote";
import { define } from "../source";
import { word } from "./layout";
import { compile } from "./string-compiler";

const IDENTIFIER = /^\w+$/;
const ABSENT_ROW = /^(quiet:)?(absent:.*|false|number:-1)$/;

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

const KIND_WORDS: Readonly<Record<string, string>> = { n: "number ", c: "colour ", t: "text " };

/** A program's kinds of parameters, as `_tput_with_parameters` takes them. */
export function kindWords(kinds: string): string {
  return [...kinds].map((kind) => KIND_WORDS[kind]).join("");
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
      if (!entry.find(capability.name)) this.set(capability.name, `quiet:${this.rowOf(capability).text}`);
    }
  }

  set(name: Bytes, text: Bytes): void {
    this.rows.set(name, { name, text });
  }

  /** Defines `_tput_cap_NAME` from a program, which gets at least one parameter. Undefined if shell code cannot be exact. */
  function(name: string, program: Program): Bytes | undefined {
    const number = (index: number): Bytes => (index === 0 ? "$1" : `\${${index + 1}:-0}`);
    const code = compile(program, { number, kept: this.kept });
    return code && define(`_tput_cap_${name}`, code);
  }

  /**
   * `findRow` defines `_tput_find_row`, which sets `_tput_row` for any name `$1`. The others are the pieces that it
   * tries: the keys, which are half of an entry, or the other rows; then what is absent; then termcap codes and long names.
   */
  code(): Record<"findRow" | "keys" | "rows" | "names" | "aliases", Bytes[]> {
    const pieceOf = ({ name, text }: Row): string =>
      IDENTIFIER.test(name) && ABSENT_ROW.test(text) ? "absent" : name.startsWith("k") ? "keys" : "rows";
    const { absent = [], keys = [], rows = [] } = Object.groupBy(this.rows.values(), pieceOf);
    const present =
      'case $1 in k*) _tput_using keys _tput_key_row "$1";; *) _tput_using rows _tput_other_row "$1";; esac';
    return {
      findRow: [define("_tput_find_row", `${present} || _tput_using names _tput_absent_row "$1"`)],
      keys: table("_tput_key_row", keys),
      rows: table("_tput_other_row", rows),
      names: [absentFunction(absent)],
      aliases: [aliasFunction()],
    };
  }

  private rowOf(capability: Capability): Row {
    const { name, type, value } = capability;
    if (type === "boolean") return { name, text: value ? "true" : "false" };
    if (type === "string") return name === "clear" ? { name, text: this.clearRow(value) } : this.stringRow(capability);
    return { name, text: `${name === "cols" || name === "lines" ? name : "number"}:${value ?? -1}` };
  }

  private clearRow(screen: Bytes | undefined): Bytes {
    if (screen === undefined) return this.entry.string("E3") ? "engine-command" : "no-clear";
    return clearStrings(this.entry) ? `clear:${screen}` : "engine-string";
  }

  private stringRow(capability: StringCapability): Row {
    const { name, value } = capability;
    const fixed = fixedBytes(capability);
    if (fixed !== undefined) return { name, text: `string:${fixed}` };
    const program = parseCapability(capability);
    if (value === undefined) return { name, text: `absent:${kindWords(program.kinds)}` };
    const functionName = IDENTIFIER.test(name) ? name : `_${this.rows.size}`;
    const code = this.function(functionName, program);
    return code
      ? { name, text: `program:${kindWords(program.kinds)}:${functionName}:${removeOptionalDelays(value)}`, code }
      : { name, text: "engine-string" };
  }
}

/** Defines the function `name`, which sets `_tput_row` for the name `$1`. */
function table(name: string, rows: readonly Row[]): Bytes[] {
  const arms = rows.map((row) => `${quote(row.name)}) _tput_row=${quote(row.text)};;`);
  return [...rows.flatMap(({ code }) => code ?? []), define(name, "case $1 in", ...arms, "*) \\return 1;; esac")];
}

function absentFunction(rows: readonly Row[]): Bytes {
  const arms = [...Map.groupBy(rows, ({ text }) => text)].map(([text, same]) => {
    const row = text.replace("quiet:", "");
    const check = row === text ? "" : '_tput_some "$_tput_quiet"&&';
    return `${same.map(({ name }) => word(name)).join("|")}) ${check}_tput_row=${quote(row)};;`;
  });
  return define("_tput_absent_row", "case $1 in", ...arms, '*) _tput_using aliases _tput_alias_row "$1";; esac');
}

/** As in `Entry.find`, a capability's own name wins over another's code, and the first of two equal codes wins. */
function aliasFunction(): Bytes {
  const names = new Set(standardCapabilities().map(({ name }) => name));
  const arms = standardCapabilities().flatMap(({ name, termcap, longName }) => {
    const aliases = [termcap, longName].filter((alias) => !names.has(alias));
    return aliases.length > 0 ? `${aliases.map(word).join("|")}) set ${name};;` : [];
  });
  return define("_tput_alias_row", "case $1 in", ...arms, "*) return 1;; esac", '_tput_find_row "$1"');
}
