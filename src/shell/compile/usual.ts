// Writes `_tput_usual`: straight-line code for the calls that scripts make most. It appends their output to `_tput_out`,
// and after a final number `_tput_end`. For any other call it fails, and runtime/commands.sh starts afresh.
import type { Bytes } from "../../terminfo/bytes";
import { COLOUR_NAMES } from "../../terminfo/colour";
import { removeOptionalDelays } from "../../terminfo/delays";
import type { Entry, StringCapability } from "../../terminfo/entry";
import { parseCapability } from "../../terminfo/program";
import { DEFAULT_SIZE, type Dimension, SIZE_VARIABLES } from "../../tty/size";
import { quote } from "../quote";
import { define, SEARCH_VARIABLES } from "../source";
import { clearStrings, fixedBytes } from "./rows";
import { compile } from "./string-compiler";

/** Busiest first, since a `case` tries its patterns in order. */
// biome-ignore format: a list of short names reads better packed
export const USUAL = [
  "setaf", "sgr0", "cup", "bold", "sc", "cuf", "rc", "cub", "cud1", "el", "cols", "lines", "cr", "setab", "cuu1", "cuu",
  "cud", "hpa", "ed", "el1", "home", "civis", "cnorm", "clear", "smul", "rmul", "smso", "rmso", "rev", "dim", "blink",
  "sitm", "ritm", "op", "smcup", "rmcup", "bel", "colors",
];

/** Up to three digits with no leading zero, which would make it octal. In bash 3.2, a range would also hold `²`. */
const SMALL_NUMBER = "[1-9][0-9]|[0-9]|[1-9][0-9][0-9]".replaceAll("1-9", "123456789").replaceAll("0-9", "0123456789");
const GIVE_UP = "\\return 1";

const append = (word: Bytes): Bytes => `_tput_out=$_tput_out${word}`;

/** The first eight colours have the same numbers on every terminal. */
const NAMED_COLOUR = define(
  "_tput_usual_colour",
  "case ${2-} in",
  ...COLOUR_NAMES.slice(0, 8).map((name, number) => `${name}) _tput_usual "$1" ${number};;`),
  `*) ${GIVE_UP};; esac`,
);

/** The parameters are `$2` and `$3`. Undefined if the string needs variables, functions or a delay. */
function withParameters(capability: StringCapability): Bytes | undefined {
  const program = parseCapability(capability);
  const count = program.kinds.length;
  if (count === 0 || count > 2 || removeOptionalDelays(capability.value ?? "").includes("$")) return undefined;
  const expansion = compile(program, { number: (index) => `$${index + 2}` });
  if (!expansion) return undefined;
  const otherwise = program.kinds === "c" ? `_tput_usual_colour "$@" || ${GIVE_UP}` : GIVE_UP;
  const checked = (code: Bytes, index: number): Bytes =>
    `case \${${index + 2}-} in ${SMALL_NUMBER}) ${code};; *) ${otherwise};; esac`;
  return `${[...Array(count).keys()].reduce(checked, expansion)}; \\shift ${count}`;
}

function stringCode(entry: Entry, capability: StringCapability): Bytes | undefined {
  if (capability.value === undefined) return undefined;
  if (capability.name === "clear") {
    const strings = clearStrings(entry);
    return strings && append(quote(strings.join("")));
  }
  const fixed = fixedBytes(capability);
  return fixed === undefined ? withParameters(capability) : append(quote(fixed));
}

function sizeCode(entry: Entry, dimension: Dimension): Bytes {
  const variable = SIZE_VARIABLES[dimension];
  const fallback = entry.number(dimension) || DEFAULT_SIZE[dimension];
  return `_tput_using size _tput_add_size ${variable} "\${${variable}-}" ${fallback}`;
}

/** A number is usual only as the last command, since `tput_var` leaves the newline off there and nowhere else. */
function finalNumber(words: number, add: Bytes): Bytes {
  return `case $# in ${words}) ${add} && ${append("$_tput_end")};; *) ! \\:;; esac || ${GIVE_UP}`;
}

function codeFor(entry: Entry, name: string): Bytes | undefined {
  const capability = entry.find(name);
  if (capability?.type === "string") return stringCode(entry, capability);
  return finalNumber(
    1,
    name in SIZE_VARIABLES ? sizeCode(entry, name as Dimension) : append(`'${capability?.value ?? -1}'`),
  );
}

/** A list draws each of its rows with these. Text that starts with a hyphen is an option. */
const TEXT_COMMANDS = {
  fit: `case \${4--x} in -?*) ! \\:;; *) _tput_using fit _tput_add_fitted "$2" "$3" "$4";; esac || ${GIVE_UP}; \\shift 3`,
  textwidth: `case \${2-} in -?*) ${GIVE_UP};; esac; ${finalNumber(2, '_tput_using fit _tput_walk _tput_add_width "$2"')}; \\shift`,
};

/** An unknown terminal has no entry, and a message for every call. `id` is that of the code that this is part of. */
export function usualFunctions(entry: Entry | undefined, id: string): Bytes[] {
  const arms = USUAL.flatMap((name) => {
    const code = entry && codeFor(entry, name);
    return code ? `${name}) ${code};;` : [];
  });
  const terminal = `\${TERM-}:${SEARCH_VARIABLES}:${id}`;
  const usual = define(
    "_tput_usual",
    // Under bash's nocasematch, `Cr` would be taken for `cr`, and the A matches the first pattern.
    `case A${terminal} in a*) ${GIVE_UP};; A"\${_tput_key-}") ;; *) ${GIVE_UP};; esac`,
    // -q changes nothing for a capability that is present.
    "case ${1-} in -q) \\shift;; esac",
    "while case ${1-} in",
    ...arms,
    ...Object.entries(TEXT_COMMANDS).flatMap(([name, code]) => (entry?.find(name) ? [] : `${name}) ${code};;`)),
    `*) ${GIVE_UP};; esac`,
    "do case $# in 1) \\return 0;; esac; \\shift; done",
    GIVE_UP,
  );
  return [usual, NAMED_COLOUR];
}
