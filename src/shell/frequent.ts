// The arms of tput_run's own `case`, which print without calling another function.
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { parseCapability } from "../terminfo/program";
import { compile, type Target } from "./compile";
import type { Quote } from "./quote";
import { fixedBytes } from "./table";

/** Commonest first. bash copies a function's body on each call, so every arm slows all the others a little. */
const FREQUENT = [
  "setaf",
  "sgr0",
  "cup",
  "bold",
  "el",
  "setab",
  "cuu",
  "cuu1",
  "smul",
  "rmul",
  "rev",
  "dim",
  "sc",
  "rc",
];

/** Up to three digits, with no leading zero. Ranges would match other characters in some locales. */
const SMALL_NUMBER = "[0123456789]|[123456789][0123456789]|[123456789][0123456789][0123456789]";

function print(word: Bytes): Bytes {
  return `\\printf %s ${word} || _tput_external "$@"`;
}

function armOf(entry: Entry, name: string, quote: Quote): Bytes | undefined {
  const capability = entry.find(name);
  if (capability?.type !== "string" || capability.value === undefined) return undefined;
  const fixed = fixedBytes(capability.value);
  if (fixed !== undefined) return `1${name}) ${print(quote(fixed))};;`;
  const program = parseCapability(capability);
  const target: Target = { number: (index) => `$${index + 2}`, quote, finish: print };
  const compiled = compile(program, target);
  const count = program.kinds.length;
  if (!compiled?.selfContained || capability.value.includes("$") || count === 0 || count > 2) return undefined;
  const guard = (code: Bytes, index: number): Bytes =>
    `case $${index + 2} in ${SMALL_NUMBER}) ${code};; *) _tput_run "$@";; esac`;
  return `${count + 1}${name}) ${[...Array(count).keys()].reduce(guard, compiled.code)};;`;
}

export function frequentCalls(entry: Entry, quote: Quote): Bytes {
  return FREQUENT.flatMap((name) => armOf(entry, name, quote) ?? []).join("\n");
}
