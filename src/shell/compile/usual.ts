// Writes `_tput_usual`: straight-line code for the calls that scripts make most. It appends their output to `_tput_out`,
// and after a final number `_tput_end`. For any other call it fails, and the general code starts afresh.
import type { Bytes } from "../../terminfo/bytes";
import { COLOUR_NAMES } from "../../terminfo/colour";
import { removeOptionalDelays } from "../../terminfo/delays";
import type { Entry, StringCapability } from "../../terminfo/entry";
import { parseCapability } from "../../terminfo/program";
import { DEFAULT_SIZE, type Dimension, SIZE_VARIABLES } from "../../tty/size-rules";
import { quote } from "../quote";
import { define } from "../source";
import { clearStrings, fixedBytes } from "./rows";
import { compile } from "./string-compiler";

/** All the variables that choose an entry, but for `TERM`, as part of a shell word. */
const SEARCH_VARIABLES = "${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}";

/** Sets `_tput_term`, and `_tput_terminal` to all that chooses the entry. */
export const READ_TERMINAL = define(
  "_tput_read_terminal",
  "_tput_read_term",
  `_tput_terminal=$_tput_term:${SEARCH_VARIABLES}`,
);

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

/**
 * Gives up unless the code with this id is for the terminal as it now is. It also does under bash's nocasematch, where
 * `Cr` would be taken for `cr`: there the A matches the first pattern.
 */
function giveUpUnlessCurrent(id: string): Bytes {
  return `case A\${TERM-}:${SEARCH_VARIABLES}:${id} in a*) ${GIVE_UP};; A"\${_tput_key-}") ;; *) ${GIVE_UP};; esac`;
}

/** For installed/key-shortcut.sh: whether a call can do without `_tput_call`, which also turns a trace off. */
export const CAN_GO_STRAIGHT = define(
  "_tput_can_go_straight",
  `case $- in *x*) ${GIVE_UP};; esac`,
  giveUpUnlessCurrent("${_tput_id-}"),
);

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
  return `_tput_using size _tput_usual_size ${variable} "\${${variable}-}" ${fallback}`;
}

/** A number is usual only as the last command, since `tput_var` leaves the newline off there and nowhere else. */
function codeFor(entry: Entry, name: string): Bytes | undefined {
  const capability = entry.find(name);
  if (capability?.type === "string") return stringCode(entry, capability);
  const add =
    name in SIZE_VARIABLES ? sizeCode(entry, name as Dimension) : append(`'${capability?.value ?? -1}'$_tput_end`);
  return `case $# in 1) ${add};; *) ! \\:;; esac || ${GIVE_UP}`;
}

/** bash copies a function each time that it runs it, so most of the code for these is in installed/fit-shortcut.sh. */
const TEXT_COMMANDS = {
  fit: `_tput_using fit _tput_usual_fit "$@" || ${GIVE_UP}; case $4 in --) \\return 0;; esac; \\shift 3`,
  textwidth: '_tput_using fit _tput_usual_width "$@"; \\return "$?"',
  "--": `case \${2-} in fit|textwidth) _tput_using fit _tput_usual_operands "$@"; \\return "$?";; esac; ${GIVE_UP}`,
};

/** An unknown terminal has no entry, and a message for every call. `id` is that of the code that this is part of. */
export function usualFunctions(entry: Entry | undefined, id: string): Bytes[] {
  const arms = USUAL.flatMap((name) => {
    const code = entry && codeFor(entry, name);
    return code ? `${name}) ${code};;` : [];
  });
  const usual = define(
    "_tput_usual",
    giveUpUnlessCurrent(id),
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
