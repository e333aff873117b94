// Straight-line code for the calls that scripts make most. It only ever succeeds or gives up, having written nothing;
// runtime/commands.sh does the rest.
import type { Bytes } from "../../terminfo/bytes";
import { COLOUR_NAMES, ColourModel } from "../../terminfo/colour";
import { Entry } from "../../terminfo/entry";
import { Evaluator } from "../../terminfo/evaluate";
import { parseCapability } from "../../terminfo/program";
import { DEFAULT_SIZE, type Dimension, SIZE_VARIABLES } from "../../tty/size";
import { type Dialect, type Quote, quoteFor } from "../quote";
import { testCommand } from "../source";
import { type Expression, isAtom } from "./arithmetic";
import { define, FAIL, own } from "./namespace";
import { fixedBytes } from "./rows";
import { APPENDING, compile } from "./string-compiler";

/** Busiest first, since a `case` tries its patterns in order. */
// biome-ignore format: a list of short names reads better packed
export const USUAL = [
  "setaf", "sgr0", "cup", "bold", "sc", "cuf", "rc", "cub", "cud1", "el", "cols", "lines", "cr", "setab", "cuu1", "cuu",
  "cud", "hpa", "ed", "el1", "home", "civis", "cnorm", "clear", "smul", "rmul", "smso", "rmso", "rev", "dim", "blink",
  "sitm", "ritm", "op", "smcup", "rmcup", "bel", "colors",
];

/** Up to three digits with no leading zero, which arithmetic.ts counts on. */
export const SMALL_NUMBER = "[1-9][0-9]|[0-9]|[1-9][0-9][0-9]";

/** Drops a leading `-q`, which changes nothing for what is present. Under bash's `nocasematch`, gives up instead. */
export const SKIP_QUIET = "case A${1-} in a*) \\return 1;; A-q) \\shift;; esac";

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
  return `if (${isAtom(condition) ? `(${condition})` : condition}); then ${taken}; else ${skipped}; fi`;
}

/** `tput_var` has to look at output that an integer variable would run as code. */
function isInert(bytes: Bytes): boolean {
  return !/[$`]/.test(bytes);
}

function takesColour(arm: Arm | undefined): boolean {
  return arm?.parameters === 1 && (arm.name === "setaf" || arm.name === "setab");
}

/** Checks the arm's parameters, of which the first is the positional parameter `first`. */
export function guarded({ parameters, code }: Arm, first: number, otherwise: Bytes, moreArms: Bytes = ""): Bytes {
  const guard = (inner: Bytes, index: number): Bytes =>
    `case \${${first + index}-} in ${SMALL_NUMBER}) ${inner};; ${moreArms}*) ${otherwise};; esac`;
  return [...Array(parameters).keys()].reduce(guard, code);
}

export class UsualCalls {
  /** Undefined for an unknown terminal, which has a message for every call. */
  private readonly entry: Entry | undefined;
  private readonly dialect: Dialect;
  private readonly quote: Quote;
  private readonly collect: Sink;

  constructor(entry: Entry | undefined, dialect: Dialect) {
    this.entry = entry;
    this.dialect = dialect;
    this.quote = quoteFor(dialect);
    this.collect = (word) => (dialect === "sh" ? `_tput_out=$_tput_out${word}` : `_tput_out+=${word}`);
  }

  /** Undefined if the string cannot have straight-line code. `first` is the position of its first parameter. */
  arm(name: string, sink: Sink, first: number): Arm | undefined {
    const capability = this.entry?.find(name);
    if (capability?.type !== "string" || capability.value === undefined) return undefined;
    // `clear` honours every delay, and clears the scrollback too.
    const fixed = name === "clear" ? capability.value + (this.entry?.string("E3") ?? "") : fixedBytes(capability);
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

  /** For each colour name that has a number, the command that takes the output of `setaf` or `setab`. */
  colours(name: string, sink: Sink): [colour: string, code: Bytes][] {
    const capability = this.entry?.find(name);
    if (capability?.type !== "string" || !takesColour(this.arm(name, sink, 1))) return [];
    const program = parseCapability(capability);
    const expand = (number: number): Bytes => new Evaluator().expand(program, [number]);
    return this.colourNumbers().map(([colour, number]) => [colour, sink(this.quote(expand(number)))]);
  }

  /** For each usual capability, what defines `_tput_step` for runtime/front.sh. `size` is what the sizes need. */
  steps(size: Bytes): Record<string, Bytes[]> {
    const steps = USUAL.flatMap((name) => {
      const arm = this.arm(name, this.collect, 2);
      const code = arm ? this.checked(arm) : this.number(name, "'\n'");
      const step = [`_tput_used=${(arm?.parameters ?? 0) + 1}`, define("_tput_step", code ?? "")];
      return code ? [[name, name in SIZE_VARIABLES ? [size, ...step] : step]] : [];
    });
    return Object.fromEntries(steps);
  }

  /**
   * Defines `usual`, which appends the output of its commands to `_tput_out`, and after a final number `_tput_end`.
   * bash copies a function's whole body on each call, so there it holds only names.
   */
  functions(): Bytes[] {
    const apart: Bytes[] = [];
    const lines = USUAL.flatMap((name) => {
      const arm = this.arm(name, this.collect, 2);
      const code = arm ? this.checked(arm) : this.number(name, "$_tput_end");
      if (!code) return [];
      const shift = arm?.parameters ? ` && \\shift ${arm.parameters}` : "";
      if (this.dialect !== "bash") return [[name, code + shift] as const];
      apart.push(define(own(name), code));
      return [[name, `"${own("$1")}" "$@"${shift}`] as const];
    });
    const arms = [...Map.groupBy(lines, ([, code]) => code)].map(
      ([code, same]) => `${same.map(([name]) => name).join("|")}) ${code};;`,
    );
    const loop = [
      "while case ${1-} in",
      ...arms,
      `*) ${FAIL};; esac`,
      "do case $# in 1) \\return 0;; esac; \\shift; done",
    ];
    return [...apart, define(own("usual"), SKIP_QUIET, ...loop, "\\return 1")];
  }

  /** The arm, for small numbers and colour names, with its parameters from `$2`. */
  private checked(arm: Arm): Bytes {
    const colours = this.colours(arm.name, this.collect).map(([colour, code]) => `${colour}) ${code};; `);
    return guarded(arm, 2, FAIL, colours.join(""));
  }

  private colourNumbers(): [name: string, number: number][] {
    const model = new ColourModel(this.entry ?? Entry.empty());
    const fitted = COLOUR_NAMES.map((name, index) => [name, model.fit(index, false)]);
    return fitted.filter((pair): pair is [string, number] => typeof pair[1] === "number");
  }

  /** Only as the last command, since `tput_var` leaves the newline off there and nowhere else. */
  private number(name: string, end: Bytes): Bytes | undefined {
    const capability = this.entry?.find(name);
    if (capability?.type !== "number") return undefined;
    const add = name in SIZE_VARIABLES ? this.addSize(name as Dimension) : this.collect(`'${capability.value ?? -1}'`);
    return `${testCommand(this.dialect, "$# = 1")} && ${add} && ${this.collect(end)}`;
  }

  private addSize(dimension: Dimension): Bytes {
    const variable = SIZE_VARIABLES[dimension];
    return `_tput_add_size ${variable} "\${${variable}-}" ${this.entry?.number(dimension) || DEFAULT_SIZE[dimension]}`;
  }
}
