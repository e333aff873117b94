// Straight-line code for the calls that scripts make most. It only ever succeeds or gives up, having written nothing;
// runtime/commands.sh does the rest.
import type { Bytes } from "../../terminfo/bytes";
import { COLOUR_NAMES, type ColourCapability, ColourModel, parseColour } from "../../terminfo/colour";
import { removeDelays } from "../../terminfo/delays";
import type { Entry, StringCapability } from "../../terminfo/entry";
import { Evaluator } from "../../terminfo/evaluate";
import { parseCapability } from "../../terminfo/program";
import { DEFAULT_SIZE, type Dimension, SIZE_VARIABLES } from "../../tty/size";
import { type Dialect, type Quote, quoteFor } from "../quote";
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
const SMALL_NUMBER = "[1-9][0-9]|[0-9]|[1-9][0-9][0-9]";

/** Makes the command that takes a word of output. */
export type Sink = (word: Bytes) => Bytes;

export const COLLECT: Sink = (word) => `_tput_out=$_tput_out${word}`;

/** Code for one capability, whose name is `$1`. It can fail only if it takes parameters or is a number. */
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

export class UsualCalls {
  private readonly entry: Entry;
  private readonly dialect: Dialect;
  private readonly quote: Quote;

  constructor(entry: Entry, dialect: Dialect) {
    this.entry = entry;
    this.dialect = dialect;
    this.quote = quoteFor(dialect);
  }

  /** The arms for those of the strings `names` that can have one. */
  strings(names: readonly string[], sink: Sink): Arm[] {
    return names.flatMap((name) => {
      const capability = this.entry.find(name);
      return (capability?.type === "string" && this.stringArm(capability, sink)) || [];
    });
  }

  /**
   * Defines `usual`, which appends the output of its commands to `_tput_out`, and after a final number `_tput_ending`.
   * bash copies a function's whole body on each call, so there the longer arms are functions of their own.
   */
  functions(names: readonly string[]): Bytes[] {
    const apart: Bytes[] = [];
    const lines = names.flatMap((name) => {
      const [arm] = this.strings([name], COLLECT);
      if (!arm) return this.numberLine(name) ?? [];
      if (arm.parameters === 0) return `${name}) ${arm.code};;`;
      if (this.dialect === "bash") apart.push(define(own(name), arm.code));
      const code = this.dialect === "bash" ? `${own(name)} "$@"` : arm.code;
      return `${name}) ${code} && \\shift ${arm.parameters} || \\return 1;;`;
    });
    const loop = ["while \\:; do case ${1-} in", ...lines, "*) \\return 1;; esac"];
    const next = "case $# in 1) \\return 0;; esac; \\shift; done";
    return [...apart, define(own("usual"), "case ${1-} in -q) \\shift;; esac", ...loop, next)];
  }

  private numberLine(name: string): Bytes | undefined {
    const capability = this.entry.find(name);
    if (capability?.type !== "number") return undefined;
    const add = name in SIZE_VARIABLES ? this.addSize(name as Dimension) : COLLECT(`'${capability.value ?? -1}'`);
    return `${name}) \\[ $# = 1 ] && ${add} && ${COLLECT("$_tput_ending")} || \\return 1;;`;
  }

  private addSize(dimension: Dimension): Bytes {
    const variable = SIZE_VARIABLES[dimension];
    return `_tput_add_size ${variable} "\${${variable}-}" ${this.entry.number(dimension) || DEFAULT_SIZE[dimension]}`;
  }

  private stringArm(capability: StringCapability, sink: Sink): Arm | undefined {
    const { name, value } = capability;
    if (value === undefined) return undefined;
    // `clear` honours every delay, and clears the scrollback too.
    const fixed = name === "clear" ? value + (this.entry.string("E3") ?? "") : fixedBytes(capability);
    if (fixed !== undefined) return isInert(fixed) ? { name, parameters: 0, code: sink(this.quote(fixed)) } : undefined;
    const program = parseCapability(capability);
    const parameters = program.kinds.length;
    if (!isInert(value) || parameters === 0 || parameters > 2) return undefined;
    const compiled = compile(program, {
      number: (index) => `$${index + 2}`,
      quote: this.quote,
      branch: this.dialect === "bash" ? arithmeticBranch : APPENDING.branch,
      finish: sink,
    });
    if (!compiled?.selfContained) return undefined;
    const others = program.kinds === "c" ? this.colourArms(name as ColourCapability, sink) : "";
    const guarded = (code: Bytes, index: number): Bytes =>
      `case \${${index + 2}-} in ${SMALL_NUMBER}) ${code};; ${others}*) ${FAIL};; esac`;
    return { name, parameters, code: [...Array(parameters).keys()].reduce(guarded, compiled.code) };
  }

  private colourArms(name: ColourCapability, sink: Sink): Bytes {
    const model = new ColourModel(this.entry);
    const arms = [...COLOUR_NAMES, "default"].map((colour) => {
      const bytes = removeDelays(new Evaluator().expand(...model.programFor(name, parseColour(colour) ?? 0, false)));
      return isInert(bytes) ? `${colour}) ${sink(this.quote(bytes))};; ` : "";
    });
    return arms.join("");
  }
}
