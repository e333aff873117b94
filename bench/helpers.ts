import { heading, type Job, medians, NCURSES, ROOT, row, SCRATCH } from "./measure";

const SHELLS = { bash: ["bash", "--norc"], zsh: ["zsh", "-f"], dash: ["dash"], busybox: ["busybox", "sh"] };
const SOURCE = `. ${ROOT}/dist/share/tput/tput.sh`;
const MIXED = ["cup $((i % 50)) $((i % 120))", "setaf $((i % 256))", "bold", "sgr0"];
const USUAL = ["cuf $((i % 120))", "setab $((i % 256))", "civis", "el"];
/** Not among the calls that are written out in head.sh. */
const OTHER = ["csr 1 $((i % 50))", "vpa $((i % 50))", "smam", "smkx"];
const ROUNDS = 15;

interface Loop {
  readonly turns: number;
  readonly calls: readonly string[];
}

function loop(turns: number, calls: readonly string[], form: (call: string) => string): Loop {
  return { turns, calls: calls.map(form) };
}

function job(shell: readonly string[], { turns, calls }: Loop): Job {
  const body = `i=0; while [ $i -lt ${turns} ]; do ${calls.join("; ")}; i=$((i + 1)); done`;
  return { argv: [...shell, "-c", `${SOURCE}; ${body}`] };
}

const LOOPS = {
  none: loop(0, [":"], String),
  ncurses: loop(40, MIXED, (call) => `${NCURSES} ${call}`),
  direct: loop(2500, MIXED, (call) => `tput_run ${call}`),
  usual: loop(1000, USUAL, (call) => `tput_run ${call}`),
  other: loop(500, OTHER, (call) => `tput_run ${call}`),
  variable: loop(500, MIXED, (call) => `tput_var v ${call}`),
  ncursesCaptured: loop(40, MIXED, (call) => `v=$(${NCURSES} ${call})`),
  captured: loop(40, MIXED, (call) => `v=$(tput_run ${call})`),
  fork: loop(40, MIXED, () => "v=$(:)"),
  cols: loop(60, ["cols"], (call) => `tput_run ${call}`),
  cold: loop(5, [SOURCE], (call) => `XDG_CACHE_HOME=${SCRATCH}/cold/$$-$i; ${call}`),
};

/** Microseconds for one call of each loop, less the shell's own start. */
function timeLoops(shell: readonly string[]): Record<keyof typeof LOOPS, number> {
  const entries = Object.entries(LOOPS);
  const ms = medians(ROUNDS, Object.fromEntries(entries.map(([name, each]) => [name, job(shell, each)])));
  const perCall = entries.map(([name, { turns, calls }]) => [
    name,
    (1000 * ((ms[name] ?? 0) - (ms.none ?? 0))) / (turns * calls.length),
  ]);
  return Object.fromEntries(perCall);
}

/** In a new shell each time, as a user pays it. */
function timeWarmStart(shell: readonly string[]): number {
  const ms = medians(201, { bare: { argv: [...shell, "-c", ":"] }, sourcing: { argv: [...shell, "-c", SOURCE] } });
  return 1000 * (ms.sourcing - ms.bare);
}

export function benchHelpers(): void {
  for (const [name, shell] of Object.entries(SHELLS)) {
    const us = timeLoops(shell);
    const faster = (label: string, time: number, base: number): void =>
      row(`${label}: times as fast`, base / time, `${time.toFixed(1)} µs against ${base.toFixed(0)} µs`);
    const costs = (label: string, time: number): void =>
      row(`${label}: ncurses calls`, time / us.ncurses, `${time.toFixed(0)} µs`);
    heading(`Helpers in ${name}, against ncurses`);
    faster("tput_run", us.direct, us.ncurses);
    faster("tput_run, usual capabilities", us.usual, us.ncurses);
    faster("tput_run, any other", us.other, us.ncurses);
    faster("tput_var", us.variable, us.ncursesCaptured);
    faster("$(tput_run)", us.captured, us.ncursesCaptured);
    faster("$(:), a bare fork", us.fork, us.ncursesCaptured);
    costs("tput_run cols", us.cols);
    costs("warm . tput.sh", timeWarmStart(shell));
    costs("cold . tput.sh", us.cold);
  }
}
