// An entry as rows that runtime/commands.sh looks up by name. A row is a tag and what follows it:
//   s BYTES              a string with no parameters     y, f       a true or a false flag
//   p KINDS:CODE:BYTES   a string with parameters        n NUMBER   a number; -1 if absent
//   a KINDS:             an absent string                w, h       cols and lines, with the entry's value
//   c BYTES              clear; no bytes if absent       l BYTES    longname
//   t, u                 title and link; 1 if they work  q ROW      known only under --quiet
//   x, i                 a string, or a command, that only the engine can do
import type { Bytes } from "../../terminfo/bytes";
import { removeDelays, splitDelays } from "../../terminfo/delays";
import type { Capability, Entry, StringCapability } from "../../terminfo/entry";
import { absentExtensions } from "../../terminfo/extended";
import { standardCapabilities } from "../../terminfo/names";
import { type Program, parseCapability } from "../../terminfo/program";
import type { Quote } from "../quote";
import { define, FAIL, own, standIn } from "./namespace";
import { APPENDING, compile, type Target } from "./string-compiler";

const IDENTIFIER = /^\w+$/;
const ABSENT_ROW = /^q?(a\w*:|f|n-1)$/;
/** A call loads only the piece that has its row, and bash copies a function's body on each call, so pieces are small. */
const ROWS_TO_A_PIECE = 30;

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
  private readonly quote: Quote;
  private readonly rows = new Map<Bytes, Row>();

  constructor(entry: Entry, quote: Quote) {
    this.entry = entry;
    this.quote = quote;
    for (const capability of entry.capabilities()) this.rows.set(capability.name, this.rowOf(capability));
    for (const capability of absentExtensions()) {
      if (!entry.find(capability.name)) this.set(capability.name, `q${this.rowOf(capability).text}`);
    }
  }

  set(name: Bytes, text: Bytes): void {
    this.rows.set(name, { name, text });
  }

  /** Defines the function `name` from a program. Undefined if shell code cannot be exact. */
  function(name: string, program: Program, target: Target = APPENDING): Bytes | undefined {
    const compiled = compile(program, { ...target, quote: this.quote });
    for (const variable of compiled?.kept ?? []) this.kept.add(variable);
    return compiled && define(own(name), compiled.code);
  }

  /**
   * `lookUp` defines `row`, which sets `_tput_row` for any name `$1`. It tries a piece of the rows, chosen by the
   * first character; then the list of what is absent; then the list of termcap codes and long names.
   */
  code(): { lookUp: Bytes[]; pieces: Record<string, Bytes[]> } {
    const isListed = ({ name, text }: Row): boolean => IDENTIFIER.test(name) && ABSENT_ROW.test(text);
    const all = [...this.rows.values()];
    const groups = groupByInitial(all.filter((row) => !isListed(row)));
    const choices = groups.map((rows, index) => {
      const initials = new Set(rows.map(({ name }) => `${this.quote(name.charAt(0))}*`));
      return `${[...initials].join("|")}) ${own(`rows${index}`)} "$1";;`;
    });
    const pieces = {
      ...Object.fromEntries(groups.map((rows, index) => [`rows${index}`, this.piece(`rows${index}`, rows)])),
      absent: [absentFunction(all.filter(isListed))],
      aliases: [aliasFunction()],
    };
    const row = define(own("row"), "case $1 in", ...choices, `*) ${FAIL};; esac || ${own("absent")} "$1"`);
    return { lookUp: [...Object.keys(pieces).map((name) => standIn(own(name), name)), row], pieces };
  }

  private piece(name: string, rows: readonly Row[]): Bytes[] {
    const arms = rows.map((row) => `${this.quote(row.name)}) _tput_row=${this.quote(row.text)};;`);
    return [
      ...rows.flatMap(({ code }) => code ?? []),
      define(own(name), "case $1 in", ...arms, "*) \\return 1;; esac"),
    ];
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
    const functionName = `expand_${IDENTIFIER.test(name) ? name : `_${this.rows.size}`}`;
    const code = this.function(functionName, program);
    return code ? { name, text: `p${program.kinds}:${functionName}:${value}`, code } : { name, text: "x" };
  }
}

function absentFunction(rows: readonly Row[]): Bytes {
  return define(
    own("absent"),
    `${translation(rows.map(({ name, text }) => [text, name]))} || { ${own("aliases")} "$1"; \\return "$?"; }`,
    `_tput_row=\${_tput_value#q}; case $_tput_quiet$_tput_value in q*) \\return 1;; esac`,
  );
}

/** As in `Entry.find`, the first of two equal termcap codes wins. */
function aliasFunction(): Bytes {
  const groups = standardCapabilities().map(({ name, termcap, longName }) => [name, termcap, longName]);
  return define(own("aliases"), `${translation(groups)} && ${own("row")} "$_tput_value"`);
}

function groupByInitial(rows: readonly Row[]): Row[][] {
  const groups: Row[][] = [];
  for (const same of Map.groupBy(rows, ({ name }) => name.charAt(0)).values()) {
    const last = groups.at(-1);
    if (last && last.length + same.length <= ROWS_TO_A_PIECE) last.push(...same);
    else groups.push(same);
  }
  return groups;
}
