// What tput_spin adds to a step: in time, and in the processor that its spinner takes.
import { timed } from "./keys";
import {
  HELPERS,
  heading,
  type Job,
  medians,
  repeated,
  row,
  rowInCalls,
  SCRATCH,
  SHELLS,
  type Shell,
  scriptJob,
} from "./measure";

const FLOOD = "sh -c 'yes compiling one more file of the project | head -c 200000000 >&2'";
const CHATTER = `sh -c 'for n in $(seq 100); do seq -f "compiling file %g of step $n" 20 >&2; sleep 0.05; done'`;

/** The milliseconds that the first quick step adds to a script, and that each later one does. */
export function quickSteps(shell: Shell, helpers: string): { first: number; later: number } {
  const steps = (count: number, step: string): Job => scriptJob(shell, `. ${helpers}; ${repeated(count, step)}`);
  const [bare, spun] = ["sleep 0.001", "tput_spin Step sleep 0.001"];
  const ms = medians(21, { bare: steps(1, bare), first: steps(1, spun), six: steps(6, spun), sixBare: steps(6, bare) });
  const first = ms.first - ms.bare;
  return { first, later: (ms.six - ms.sixBare - first) / 5 };
}

function compareFlood(shell: Shell): void {
  const ms = medians(5, {
    spun: scriptJob(shell, `. ${HELPERS}; tput_spin Step ${FLOOD}`),
    file: scriptJob(shell, `${FLOOD} 2>${SCRATCH}/log; rm ${SCRATCH}/log`),
  });
  row(
    `${shell}, 200 MB, against a file`,
    ms.spun / ms.file,
    `${ms.spun.toFixed(0)} ms against ${ms.file.toFixed(0)} ms`,
  );
}

/** The share of a core that the step takes with a spinner, less what it takes by itself. */
async function spinnerShare(shell: Shell, step: string): Promise<string> {
  const setup = `. ${HELPERS}; tput_spin First true`;
  const spun = await timed(shell, setup, `tput_spin Step ${step}`);
  const bare = await timed(shell, setup, `${step} 2>/dev/null`);
  return `${(spun.percent - bare.percent).toFixed(1)}%`;
}

export async function benchSteps(): Promise<void> {
  heading("Steps: the time that tput_spin adds, in ncurses calls");
  for (const shell of SHELLS) {
    const { first, later } = quickSteps(shell, HELPERS);
    rowInCalls(`${shell}, the first quick step`, first);
    rowInCalls(`${shell}, a later one`, later);
    compareFlood(shell);
    const [silent, printing] = [await spinnerShare(shell, "sleep 5"), await spinnerShare(shell, CHATTER)];
    console.log(`  ${shell}, a spinner takes ${silent} of a core, and ${printing} while the step prints`);
  }
}
