// The sourced helpers, against ncurses in the same shell.
import { HELPERS, heading, medians, NCURSES, repeated, row, SHELLS, type Shell, scriptJob } from "./measure";

const SOURCE = `. ${HELPERS}`;

/** In the proportions of fourteen public scripts, leaving out cols and lines. */
export const MIX = [
  ...["sc", "cup $((n % 50)) 7", "cuf $((n % 120))", "rc", "cub 4", "setaf $((n % 8))", "cud1", "sgr0", "el"],
  ...["sc", "cup 3 $((n % 120))", "cuf 2"],
];

/** How often each runs the mix, and the form of a call. */
const LOOPS = {
  none: [0, ":"],
  ncurses: [4, `${NCURSES} ...`],
  run: [150, "tput_run ..."],
  quiet: [150, "tput_run -q ..."],
  ncursesCaptured: [4, `v=$(${NCURSES} ...)`],
  variable: [150, "tput_var v ..."],
} as const;

function reportLoops(shell: Shell): void {
  const jobs = Object.entries(LOOPS).map(([name, [turns, form]]) => {
    const body = MIX.map((call) => form.replace("...", () => call)).join("; ");
    return [name, scriptJob(shell, `${SOURCE}; ${repeated(turns, body)}`)];
  });
  const ms = medians<keyof typeof LOOPS>(15, Object.fromEntries(jobs));
  const microseconds = (name: keyof typeof LOOPS): number =>
    (1000 * (ms[name] - ms.none)) / (LOOPS[name][0] * MIX.length);
  const faster = (label: string, ours: keyof typeof LOOPS, theirs: keyof typeof LOOPS): void => {
    const [time, base] = [microseconds(ours), microseconds(theirs)];
    row(`${label}: times as fast`, base / time, `${time.toFixed(0)} µs against ${base.toFixed(0)} µs`);
  };
  faster("the mix through tput_run", "run", "ncurses");
  faster("the same with -q", "quiet", "ncurses");
  faster("the mix through tput_var, against v=$(tput ...)", "variable", "ncursesCaptured");
}

/** In a new shell each time, with the loading included, as a user pays for it. */
function reportShortScripts(shell: Shell): void {
  const block = (tput: string): string =>
    Array.from({ length: 14 }, (_, n) => `c${n}=$(${tput} setaf ${n})`).join("; ");
  const ms = medians(61, {
    bare: scriptJob(shell, ":"),
    ncurses: scriptJob(shell, `${NCURSES} bold`),
    one: scriptJob(shell, `${SOURCE}; tput_shadow; tput bold`),
    ncursesBlock: scriptJob(shell, block(NCURSES)),
    block: scriptJob(shell, `${SOURCE}; tput_shadow; ${block("tput")}`),
  });
  const cost = (label: string, time: number, base: number): void =>
    row(`${label}: time against ncurses's`, (time - ms.bare) / (base - ms.bare), `${(time - ms.bare).toFixed(2)} ms`);
  cost("loading, tput_shadow and one call", ms.one, ms.ncurses);
  cost("the same with 14 lines of $(tput setaf N)", ms.block, ms.ncursesBlock);
}

export function benchHelpers(): void {
  for (const shell of SHELLS) {
    heading(`Helpers in ${shell}`);
    reportLoops(shell);
    reportShortScripts(shell);
  }
}
