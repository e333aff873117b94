// An entry as rows that runtime/commands.sh looks up by name. A row is a tag and what follows it:
//   s BYTES              a string with no parameters     y, f       a true or a false flag
//   p KINDS:CODE:BYTES   a string with parameters        n NUMBER   a number; -1 if absent
//   a KINDS:             an absent string                w, h       cols and lines, with the entry's value
//   c BYTES              clear; no bytes if absent       l BYTES    longname
//   t, u                 title and link; 1 if they work  q ROW      known only under --quiet
//   x, i, e              for the engine: a string, a command, and a command that does something on any terminal
import type { Bytes } from "../../terminfo/bytes";
import { removeDelays, splitDelays } from "../../terminfo/delays";
import type { Capability, Entry, StringCapability } from "../../terminfo/entry";
import { absentExtensions } from "../../terminfo/extended";
import { standardCapabilities } from "../../terminfo/names";
import { type Program, parseCapability } from "../../terminfo/program";
import type { Quote } from "../quote";
import { define, FAIL, own } from "./namespace";
import { APPENDING, compile, type Target } from "./program";

const IDENTIFIER = /^\w+$/;
const ABSENT_ROW = /^q?(a\w*:|f|n-1)$/;
/** bash copies a function's body on each call, so the rows are spread over functions of about this many. */
const ROWS_TO_A_FUNCTION = 30;

/** The string's bytes, if they depend on no parameter and on no delay. */
export function fixedBytes(capability: StringCapability): Bytes | undefined {
  const { value } = capability;
  if (value === undefined || value.includes("%") || parseCapability(capability).kinds) return undefined;
  if (!value.includes("$<")) return value;
  const waits = splitDelays(value, 1).some((piece) => typeof piece !== "string" && piece.mandatory);
  return waits ? undefined : removeDelays(value);
}

/** Code that sets `_tput_value` for the word `$1`, from groups of a value and the words that give it. */
export function translation(groups: readonly (readonly string[])[]): Bytes {
  return `_tput_translate '${groups.map((group) => ` ${group.join("=")}=`).join("")}' "$1"`;
}

/** Defines `_tput_terminfo_name`. As in `Entry.find`, the first of two equal termcap codes wins. */
export function otherNames(): Bytes {
  const groups = standardCapabilities().map(({ name, termcap, longName }) => [name, termcap, longName]);
  return define("_tput_terminfo_name", translation(groups));
}

export class Rows {
  /** The upper-case variables of all the compiled strings. */
  readonly kept = new Set<string>();
  private readonly entry: Entry;
  private readonly quote: Quote;
  private readonly rows = new Map<Bytes, Bytes>();
  private readonly programs: Bytes[] = [];

  constructor(entry: Entry, quote: Quote) {
    this.entry = entry;
    this.quote = quote;
    for (const capability of entry.capabilities()) this.rows.set(capability.name, this.rowOf(capability));
    for (const capability of absentExtensions()) {
      if (!entry.find(capability.name)) this.rows.set(capability.name, `q${this.rowOf(capability)}`);
    }
  }

  set(name: Bytes, row: Bytes): void {
    this.rows.set(name, row);
  }

  /** Defines the function `name` from a program. False if shell code cannot be exact. */
  addProgram(name: string, program: Program, target: Target = APPENDING): boolean {
    const compiled = compile(program, { ...target, quote: this.quote });
    this.programs.push(define(own(name), compiled?.code ?? "_tput_inexact=1"));
    for (const variable of compiled?.kept ?? []) this.kept.add(variable);
    return compiled !== undefined;
  }

  /** Defines `row`, which sets `_tput_row` for the name `$1`. What is absent is in a list, which is quicker to parse. */
  functions(): Bytes[] {
    const isListed = ([name, row]: [Bytes, Bytes]): boolean => IDENTIFIER.test(name) && ABSENT_ROW.test(row);
    const absent = [...this.rows].filter(isListed).map(([name, row]) => [row, name]);
    const groups = groupByInitial([...this.rows].filter((pair) => !isListed(pair)));
    const choices = groups.map((rows, index) => {
      const initials = new Set(rows.map(([name]) => `${this.quote(name.charAt(0))}*`));
      return `${[...initials].join("|")}) ${own(`row${index}`)} "$1";;`;
    });
    return [
      ...this.programs,
      ...groups.map((rows, index) => this.rowFunction(`row${index}`, rows)),
      define(own("absent"), `${translation(absent)} && _tput_row=$_tput_value`),
      define(own("row"), "case $1 in", ...choices, `*) ${FAIL};; esac || ${own("absent")} "$1"`),
    ];
  }

  private rowFunction(name: string, rows: readonly [Bytes, Bytes][]): Bytes {
    const arms = rows.map(([word, row]) => `${this.quote(word)}) _tput_row=${this.quote(row)};;`);
    return define(own(name), "case $1 in", ...arms, "*) \\return 1;; esac");
  }

  private rowOf(capability: Capability): Bytes {
    const { name, type, value } = capability;
    if (type === "boolean") return value ? "y" : "f";
    if (type === "string") return name === "clear" ? this.clearRow(value) : this.stringRow(capability);
    return `${name === "cols" ? "w" : name === "lines" ? "h" : "n"}${value ?? -1}`;
  }

  /** `clear` honours every delay, which only the engine can. */
  private clearRow(screen: Bytes | undefined): Bytes {
    const scrollback = this.entry.string("E3") ?? "";
    if (screen === undefined) return scrollback ? "i" : "c";
    return !screen || `${screen}${scrollback}`.includes("$<") ? "x" : `c${screen}`;
  }

  private stringRow(capability: StringCapability): Bytes {
    const { name, value } = capability;
    const fixed = fixedBytes(capability);
    if (fixed !== undefined) return `s${fixed}`;
    const program = parseCapability(capability);
    if (value === undefined) return `a${program.kinds}:`;
    const code = `expand_${IDENTIFIER.test(name) ? name : this.programs.length}`;
    return this.addProgram(code, program) ? `p${program.kinds}:${code}:${value}` : "x";
  }
}

function groupByInitial(rows: readonly [Bytes, Bytes][]): [Bytes, Bytes][][] {
  const groups: [Bytes, Bytes][][] = [];
  const byInitial = Map.groupBy(rows, ([name]) => name.charAt(0));
  for (const same of byInitial.values()) {
    const last = groups.at(-1);
    if (last && last.length + same.length <= ROWS_TO_A_FUNCTION) last.push(...same);
    else groups.push(same);
  }
  return groups;
}
