// The arms of the `case` statements in head.sh, which print without reading any other code.
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { parseCapability } from "../terminfo/program";
import { compile, type Target } from "./compile";
import type { Quote } from "./quote";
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
  return `case $${index + 2} in ${SMALL_NUMBER}) ${code};; *) _tput_run "$@"; \\return;; esac`;
}

function armOf(entry: Entry, name: string, quote: Quote): Bytes | undefined {
  const capability = entry.find(name);
  if (capability?.value === undefined) return undefined;
  if (capability.type !== "string") return `1${name}) \\printf '%s\\n' ${capability.value};;`;
  const fixed = fixedBytes(capability.value);
  if (fixed !== undefined) return `1${name}) ${print(quote(fixed))};;`;
  const program = parseCapability(capability);
  const target: Target = { number: (index) => `$${index + 2}`, quote, finish: print };
  const compiled = compile(program, target);
  const count = program.kinds.length;
  if (!compiled?.selfContained || capability.value.includes("$") || count === 0 || count > 2) return undefined;
  return `${count + 1}${name}) ${[...Array(count).keys()].reduce(guarded, compiled.code)};;`;
}

export function arms(entry: Entry, names: readonly string[], quote: Quote): Bytes {
  return names.flatMap((name) => armOf(entry, name, quote) ?? []).join("\n");
}
