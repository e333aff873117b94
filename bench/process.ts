// One process for each call, against ncurses's.
import { heading, type Job, medians, NCURSES, ROOT, row, SCRATCH, TPUT } from "./measure";

const PACKAGE = `${ROOT}/bin/tput`;
const NO_CACHE = (): Record<string, string> => ({ XDG_CACHE_HOME: "/dev/null/none" });
let caches = 0;
const NEW_CACHE = (): Record<string, string> => ({ XDG_CACHE_HOME: `${SCRATCH}/first-${caches++}` });

/** Each is a label, our command line, and what ncurses is given for it. */
type Comparison = readonly [label: string, ours: Job, theirs: string];

function call(program: readonly string[], line: string, env?: Job["env"]): Job {
  return { argv: [...program, ...line.split(" ")], ...(env && { env }) };
}

const WARM: readonly Comparison[] = [
  ["a usual call: setaf 1", call([TPUT], "setaf 1"), "setaf 1"],
  ["two of them: -q bold setaf red", call([TPUT], "-q bold setaf red"), "bold setaf 1"],
  ["any other capability: csr 1 20", call([TPUT], "csr 1 20"), "csr 1 20"],
  ["cols", { ...call([TPUT], "cols"), onTerminal: true }, "cols"],
  ["setaf 1, with bash as sh", call(["bash", "--posix", TPUT], "setaf 1"), "setaf 1"],
];

const COLD: readonly Comparison[] = [
  ["no cache can be written", call([TPUT], "setaf 1", NO_CACHE), "setaf 1"],
  ["the first call, which fills the cache", call([TPUT], "setaf 1", NEW_CACHE), "setaf 1"],
  ["no cache, from the package", call([PACKAGE], "setaf 1", NO_CACHE), "setaf 1"],
];

export function benchProcess(): void {
  heading("One process: its time, as a multiple of ncurses's");
  for (const [comparisons, rounds] of [
    [WARM, 301],
    [COLD, 61],
  ] as const) {
    for (const [label, ours, theirs] of comparisons) {
      const ms = medians(rounds, { ours, ncurses: { ...ours, ...call([NCURSES], theirs) } });
      row(label, ms.ours / ms.ncurses, `${ms.ours.toFixed(2)} ms against ${ms.ncurses.toFixed(2)} ms`);
    }
  }
}
