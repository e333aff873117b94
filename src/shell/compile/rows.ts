// An entry as rows that runtime/commands.sh looks up by name. A row is a tag and what follows it:
//   s BYTES              a string with no parameters     y, f       a true or a false flag
//   p KINDS:CODE:BYTES   a string with parameters        n NUMBER   a number; -1 if absent
//   a KINDS:             an absent string                w, h       cols and lines, with the entry's value
//   c BYTES              clear; no bytes if absent       l BYTES    longname
//   t, u                 title and link; 1 if they work  q ROW      known only under --quiet
//   m, j                 textwidth and fit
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

/** Code that sets `_tput_value` for the word `$1`, from groups of a value and the words that give it. */
export function translation(groups: readonly (readonly string[])[]): Bytes {
  return `_tput_translate '${groups.map((group) => ` ${group.join("=")}=`).join("")}' "$1"`;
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

  /** Defines `_tput_expand_NAME` from a program. Undefined if shell code cannot be exact. */
  function(
    name: string,
    program: Program,
    number = (index: number): Bytes => `\${${index + 1}:-0}`,
  ): Bytes | undefined {
    const code = compile(program, { number, kept: this.kept });
    return code && define(`_tput_expand_${name}`, code);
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
      'case $1 in k*) _tput_with keys _tput_key_row "$1";; *) _tput_with rows _tput_other_row "$1";; esac';
    return {
      findRow: [define("_tput_find_row", `${present} || _tput_with names _tput_absent_row "$1"`)],
      keys: table("_tput_key_row", keys),
      rows: table("_tput_other_row", rows),
      names: [absentFunction(absent), aliasFunction()],
    };
  }

  private rowOf(capability: Capability): Row {
    const { name, type, value } = capability;
    if (type === "boolean") return { name, text: value ? "y" : "f" };
    if (type === "string") return name === "clear" ? { name, text: this.clearRow(value) } : this.stringRow(capability);
    return { name, text: `${name === "cols" ? "w" : name === "lines" ? "h" : "n"}${value ?? -1}` };
  }

  /** `clear` honours every delay, which only the engine can. */
  private clearRow(screen: Bytes | undefined): Bytes {
    const scrollback = this.entry.string("E3") ?? "";
    if (screen === undefined) return scrollback ? "i" : "c";
    return !screen || `${screen}${scrollback}`.includes("$<") ? "x" : `c${screen}`;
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

function table(name: string, rows: readonly Row[]): Bytes[] {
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
