// The sourced helpers, in loops, against ncurses in the same shell.
import { HELPERS, heading, type Job, medians, NCURSES, row } from "./measure";

const SHELLS = { bash: ["bash", "--norc"], zsh: ["zsh", "-f"], dash: ["dash"], busybox: ["busybox", "sh"] };
const SOURCE = `. ${HELPERS}`;
const ROUNDS = 15;

const FOUR = ["cup $((i % 50)) $((i % 120))", "setaf $((i % 256))", "bold", "sgr0"];
/** In the proportions of fourteen public scripts, leaving out cols and lines. */
const MIX = [
  ...["sc", "cup $((i % 50)) 7", "cuf $((i % 120))", "rc", "cub 4", "setaf $((i % 8))", "cud1", "sgr0", "el"],
  ...["sc", "cup 3 $((i % 120))", "cuf 2"],
];
const QUIET = MIX.map((call) => `-q ${call}`);
/** What the recipes in docs/helpers.md call. */
const RECIPES = ["-q bold setaf blue", "-q sgr0", "-q cr setaf green", "-q sgr0 el", "setaf red"];
const OTHER = ["csr 1 $((i % 50))", "vpa $((i % 50))", "smam", "smkx"];

interface Loop {
  readonly calls: number;
  readonly body: readonly string[];
}

function loop(calls: number, words: readonly string[], form: string): Loop {
  return { calls, body: words.map((word) => form.replace("...", () => word)) };
}

const LOOPS = {
  none: loop(0, [":"], "..."),
  ncurses: loop(48, MIX, `${NCURSES} ...`),
  run: loop(3000, FOUR, "tput_run ..."),
  mix: loop(3000, MIX, "tput ..."),
  quiet: loop(1800, QUIET, "tput ..."),
  recipes: loop(1000, RECIPES, "tput ..."),
  other: loop(200, OTHER, "tput ..."),
  ncursesCaptured: loop(48, MIX, `v=$(${NCURSES} ...)`),
  variable: loop(1800, MIX, "tput_var v ..."),
  captured: loop(48, MIX, "v=$(tput ...)"),
  ncursesCols: loop(40, ["cols"], `v=$(${NCURSES} ...)`),
  cols: loop(40, ["cols"], "v=$(tput ...)"),
};

function job(shell: readonly string[], { calls, body }: Loop): Job {
  const script = `i=0; while [ $i -lt ${calls / body.length} ]; do ${body.join("; ")}; i=$((i + 1)); done`;
  // The first calls load code, which is not what a loop measures.
  const start = `${SOURCE}; tput_shadow; tput_var v bold; tput csr 1 2 vpa 1 smam`;
  return { argv: [...shell, "-c", `${start}; ${script}`], onTerminal: true };
}

/** Microseconds for one call of each loop, less the shell's start and the loading. */
function timeLoops(shell: readonly string[]): Record<keyof typeof LOOPS, number> {
  const entries = Object.entries(LOOPS);
  const ms = medians(ROUNDS, Object.fromEntries(entries.map(([name, each]) => [name, job(shell, each)])));
  const perCall = entries.map(([name, { calls }]) => [name, (1000 * ((ms[name] ?? 0) - (ms.none ?? 0))) / calls]);
  return Object.fromEntries(perCall);
}

/** In a new shell each time, as a user pays it, and in turn with one call of ncurses from such a shell. */
function reportLoading(shell: readonly string[]): void {
  const running = (script: string): Job => ({ argv: [...shell, "-c", `${script}; :`] });
  const ms = medians(101, {
    bare: running(":"),
    ncurses: running(`${NCURSES} bold`),
    warm: running(SOURCE),
    shadow: running(`${SOURCE}; tput_shadow`),
    other: running(`${SOURCE}; tput_run smam`),
  });
  const cost = (label: string, time: number): void =>
    row(`${label}: ncurses calls`, (time - ms.bare) / (ms.ncurses - ms.bare), `${(time - ms.bare).toFixed(2)} ms`);
  cost("warm . tput.sh", ms.warm);
  cost("the same and tput_shadow", ms.shadow);
  cost("the same and a first other capability", ms.other);
}

export function benchHelpers(): void {
  for (const [name, shell] of Object.entries(SHELLS)) {
    const us = timeLoops(shell);
    const faster = (label: string, time: number, base: number): void =>
      row(`${label}: times as fast`, base / time, `${time.toFixed(1)} µs against ${base.toFixed(0)} µs`);
    heading(`Helpers in ${name}, against ncurses`);
    faster("tput_run with cup, setaf, bold, sgr0", us.run, us.ncurses);
    faster("tput_shadow, the real mix", us.mix, us.ncurses);
    faster("the same with -q", us.quiet, us.ncurses);
    faster("the recipes' calls", us.recipes, us.ncurses);
    faster("any other capability", us.other, us.ncurses);
    faster("tput_var, against v=$(tput ...)", us.variable, us.ncursesCaptured);
    faster("$(tput ...) under tput_shadow", us.captured, us.ncursesCaptured);
    faster("$(tput cols) under tput_shadow", us.cols, us.ncursesCols);
    reportLoading(shell);
  }
}
