// The arms of the `case` statements in head.sh, which print without reading any other code.
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { type Program, parseCapability } from "../terminfo/program";
import type { Expression } from "./arithmetic";
import { APPENDING, compile } from "./compile";
import { type Dialect, quoteFor } from "./quote";
import { fixedBytes } from "./table";

export const COMMONEST = ["setaf", "sgr0", "cup", "bold"];

// biome-ignore format: a list of short names reads better packed
export const USUAL = [
  "el", "setab", "cuu1", "cuu", "cud", "cuf", "cub", "hpa", "ed", "el1", "cr", "home", "sc", "rc", "civis", "cnorm",
  "smul", "rmul", "smso", "rmso", "rev", "dim", "blink", "sitm", "ritm", "op", "smcup", "rmcup", "bel", "colors",
];

/** Up to three digits with no leading zero, which arithmetic.ts counts on. */
const SMALL_NUMBER = "[1-9][0-9]|[0-9]|[1-9][0-9][0-9]";

function print(word: Bytes): Bytes {
  return `\\printf %s ${word}`;
}

function guarded(code: Bytes, index: number): Bytes {
  return `case $${index + 2} in ${SMALL_NUMBER}) ${code};; *) \\false;; esac`;
}

/** Each pattern of a `case` is slow in bash. No arm is empty here, since each one prints. */
function arithmeticBranch(condition: Expression, taken: Bytes, skipped: Bytes): Bytes {
  return `if ((${condition})); then ${taken}; else ${skipped}; fi`;
}

/** The lines of a `case`, and the functions that they call. */
export class Arms {
  readonly functions: Bytes[] = [];
  private readonly entry: Entry;
  private readonly dialect: Dialect;

  constructor(entry: Entry, dialect: Dialect) {
    this.entry = entry;
    this.dialect = dialect;
  }

  for(names: readonly string[]): Bytes {
    return names.flatMap((name) => this.armOf(name) ?? []).join("\n");
  }

  private armOf(name: string): Bytes | undefined {
    const capability = this.entry.find(name);
    if (capability?.value === undefined) return undefined;
    if (capability.type !== "string") return `1${name}) \\printf '%s\\n' ${capability.value};;`;
    const fixed = fixedBytes(capability.value);
    if (fixed !== undefined) return `1${name}) ${print(quoteFor(this.dialect)(fixed))};;`;
    return capability.value.includes("$") ? undefined : this.armWithParameters(name, parseCapability(capability));
  }

  private armWithParameters(name: string, program: Program): Bytes | undefined {
    const forBash = this.dialect === "bash";
    const compiled = compile(program, {
      number: (index) => `$${index + 2}`,
      quote: quoteFor(this.dialect),
      branch: forBash ? arithmeticBranch : APPENDING.branch,
      finish: print,
    });
    const count = program.kinds.length;
    if (!compiled?.selfContained || count === 0 || count > 2) return undefined;
    const code = [...Array(count).keys()].reduce(guarded, compiled.code);
    if (!forBash) return `${count + 1}${name}) ${code};;`;
    // bash copies a function's whole body on each call, which costs more than a second call does.
    this.functions.push(`_tput_${name}() { ${code}; }`);
    return `${count + 1}${name}) _tput_${name} "$@";;`;
  }
}
