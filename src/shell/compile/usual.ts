// Straight-line code for the calls that scripts make most. It only ever succeeds or gives up, having written nothing;
// runtime/commands.sh does the rest.
import type { Bytes } from "../../terminfo/bytes";
import { COLOUR_NAMES, ColourModel } from "../../terminfo/colour";
import type { Entry } from "../../terminfo/entry";
import { Evaluator } from "../../terminfo/evaluate";
import { parseCapability } from "../../terminfo/program";
import { DEFAULT_SIZE, type Dimension, SIZE_VARIABLES } from "../../tty/size";
import { type Dialect, type Quote, quoteFor } from "../quote";
import { testCommand } from "../source";
import type { Expression } from "./arithmetic";
import { define, FAIL, own } from "./namespace";
import { APPENDING, compile } from "./program";
import { fixedBytes } from "./rows";

/** Busiest first, since a `case` tries its patterns in order. */
// biome-ignore format: a list of short names reads better packed
export const USUAL = [
  "setaf", "sgr0", "cup", "bold", "sc", "cuf", "rc", "cub", "cud1", "el", "cols", "lines", "cr", "setab", "cuu1", "cuu",
  "cud", "hpa", "ed", "el1", "home", "civis", "cnorm", "clear", "smul", "rmul", "smso", "rmso", "rev", "dim", "blink",
  "sitm", "ritm", "op", "smcup", "rmcup", "bel", "colors",
];

/** Up to three digits with no leading zero, which arithmetic.ts counts on. */
export const SMALL_NUMBER = "[1-9][0-9]|[0-9]|[1-9][0-9][0-9]";

/** Makes the command that takes a word of output. */
export type Sink = (word: Bytes) => Bytes;

/** Code for one string, whose parameters, once checked to be small numbers, are positional. */
export interface Arm {
  readonly name: string;
  readonly parameters: number;
  readonly code: Bytes;
}

/** Each pattern of a `case` is slow in bash. No arm is empty here, since each one has output. */
function arithmeticBranch(condition: Expression, taken: Bytes, skipped: Bytes): Bytes {
  return `if ((${condition})); then ${taken}; else ${skipped}; fi`;
}

/** `tput_var` has to look at output that an integer variable would run as code. */
function isInert(bytes: Bytes): boolean {
  return !/[$`]/.test(bytes);
}

function takesColour({ name, parameters }: Arm): boolean {
  return parameters === 1 && (name === "setaf" || name === "setab");
}

/** Checks the arm's parameters, of which the first is the positional parameter `first`. */
export function guarded({ parameters, code }: Arm, first: number, otherwise: Bytes = FAIL): Bytes {
  const guard = (inner: Bytes, index: number): Bytes =>
    `case \${${first + index}-} in ${SMALL_NUMBER}) ${inner};; *) ${otherwise};; esac`;
  return [...Array(parameters).keys()].reduce(guard, code);
}

export class UsualCalls {
  private readonly entry: Entry;
  private readonly dialect: Dialect;
  private readonly quote: Quote;
  private readonly collect: Sink;

  constructor(entry: Entry, dialect: Dialect) {
    this.entry = entry;
    this.dialect = dialect;
    this.quote = quoteFor(dialect);
    this.collect = (word) => (dialect === "sh" ? `_tput_out=$_tput_out${word}` : `_tput_out+=${word}`);
  }

  /** Undefined if the string cannot have straight-line code. `first` is the position of its first parameter. */
  arm(name: string, sink: Sink, first: number): Arm | undefined {
    const capability = this.entry.find(name);
    if (capability?.type !== "string" || capability.value === undefined) return undefined;
    // `clear` honours every delay, and clears the scrollback too.
    const fixed = name === "clear" ? capability.value + (this.entry.string("E3") ?? "") : fixedBytes(capability);
    if (fixed !== undefined) return isInert(fixed) ? { name, parameters: 0, code: sink(this.quote(fixed)) } : undefined;
    const program = parseCapability(capability);
    const parameters = program.kinds.length;
    if (!isInert(capability.value) || parameters === 0 || parameters > 2) return undefined;
    const compiled = compile(program, {
      number: (index) => `$${first + index}`,
      quote: this.quote,
      branch: this.dialect === "sh" ? APPENDING.branch : arithmeticBranch,
      finish: sink,
    });
    return compiled?.selfContained ? { name, parameters, code: compiled.code } : undefined;
  }

  /** For each colour name that has a number, the command that takes the output of `setaf`. */
  textColours(sink: Sink): [name: string, code: Bytes][] {
    const capability = this.entry.find("setaf");
    if (capability?.type !== "string" || this.arm("setaf", sink, 1)?.parameters !== 1) return [];
    const expand = (number: number): Bytes => new Evaluator().expand(parseCapability(capability), [number]);
    return this.colourNumbers().map(([name, number]) => [name, sink(this.quote(expand(number)))]);
  }

  /** Defines `usual`, which appends the output of its commands to `_tput_out`, and after a final number `_tput_end`. */
  functions(names: readonly string[]): Bytes[] {
    const arms = new Map(names.map((name) => [name, this.arm(name, this.collect, 2)]));
    const lines = [...arms].flatMap(([name, arm]) => (arm ? this.stringLine(arm) : this.numberLine(name)) ?? []);
    const loop = ["while case ${1-} in", ...lines, `*) ${FAIL};; esac`, "do case $# in 1) \\return 0;; esac; \\shift; done"];
    const apart = [...arms.values()].flatMap((arm) => (arm && this.isApart(arm) ? arm : []));
    // A colour's name comes back to the same function as its number.
    const numbers = this.colourNumbers().map(([name, number]) => `${name}) \\set -- "$1" ${number};;`);
    const byName = ["case ${2-} in", ...numbers, "*) \\return 1;; esac", `"${own("$1")}" "$@"`];
    return [
      ...apart.map((arm) => define(own(arm.name), guarded(arm, 2, takesColour(arm) ? `${own("named")} "$@"` : FAIL))),
      ...(apart.some(takesColour) ? [define(own("named"), ...byName)] : []),
      define(own("usual"), "case ${1-} in -q) \\shift;; esac", ...loop, "\\return 1"),
    ];
  }

  /** Whether it is a function of its own. bash copies a function's whole body on each call, so `usual` must be short. */
  private isApart(arm: Arm): boolean {
    return takesColour(arm) || (this.dialect === "bash" && arm.parameters > 0);
  }

  private stringLine(arm: Arm): Bytes {
    if (arm.parameters === 0) return `${arm.name}) ${arm.code};;`;
    const code = this.isApart(arm) ? `${own(arm.name)} "$@"` : guarded(arm, 2);
    return `${arm.name}) ${code} && \\shift ${arm.parameters};;`;
  }

  private colourNumbers(): [name: string, number: number][] {
    const model = new ColourModel(this.entry);
    const fitted = COLOUR_NAMES.map((name, index) => [name, model.fit(index, false)]);
    return fitted.filter((pair): pair is [string, number] => typeof pair[1] === "number");
  }

  private numberLine(name: string): Bytes | undefined {
    const capability = this.entry.find(name);
    if (capability?.type !== "number") return undefined;
    const add = name in SIZE_VARIABLES ? this.addSize(name as Dimension) : this.collect(`'${capability.value ?? -1}'`);
    return `${name}) ${testCommand(this.dialect, "$# = 1")} && ${add} && ${this.collect("$_tput_end")};;`;
  }

  private addSize(dimension: Dimension): Bytes {
    const variable = SIZE_VARIABLES[dimension];
    return `_tput_add_size ${variable} "\${${variable}-}" ${this.entry.number(dimension) || DEFAULT_SIZE[dimension]}`;
  }
}
