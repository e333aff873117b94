// This build beside another one, whose dist/ is named in BASELINE. It shows what a change has cost.
import { firstFrame, timeMove } from "./ask";
import { MIX } from "./helpers";
import { STYLED_ROW, timed } from "./keys";
import { heading, type Job, median, medians, ROOT, repeated, row, SHELLS, type Shell, scriptJob } from "./measure";
import { quickSteps } from "./steps";

const OURS = `${ROOT}/dist`;
const loading = (prefix: string): string => `PATH=${prefix}/bin:$PATH; . ${prefix}/share/tput/tput.sh`;

function report(label: string, ours: number, theirs: number): void {
  row(label, ours / theirs, `${ours.toFixed(2)} ms against ${theirs.toFixed(2)} ms`);
}

/** The time of `none` is taken off both. */
function compare(label: string, rounds: number, baseline: string, job: (prefix: string) => Job, none?: Job): void {
  const ms = medians(rounds, { ours: job(OURS), theirs: job(baseline), none: none ?? { argv: ["true"] } });
  const start = none ? ms.none : 0;
  report(label, ms.ours - start, ms.theirs - start);
}

/** Each runs after the helpers are loaded, in that many rounds. */
const SCRIPTS: Readonly<Record<string, readonly [rounds: number, script: string]>> = {
  "loading and one call": [201, "tput_run bold"],
  "loading and four styles": [101, "tput_style a=red b=green c=yellow d=bold off=plain >&2"],
  "600 usual calls": [21, repeated(50, MIX.map((call) => `tput_run ${call}`).join("; "))],
  "200 other calls": [21, repeated(100, "tput_run csr 1 20; tput_var v setaf '#ff8700'")],
  "100 times tput_print": [21, repeated(100, "FORCE_COLOR=1 tput_print 'bold red' text")],
  "40 fitted rows": [21, `text=${STYLED_ROW}; ${repeated(40, 'tput_var row -- fit left $((30 + n)) "$n $text"')}`],
};

async function compareKeys(shell: Shell, baseline: string): Promise<void> {
  const paste = async (prefix: string): Promise<number> =>
    (await timed(shell, `${loading(prefix)}; tput_enter keys`, repeated(200, "tput_key key"), "word\x1b[A".repeat(40)))
      .ms;
  const [ours, theirs]: [number[], number[]] = [[], []];
  while (ours.length < 9) {
    ours.push(await paste(OURS));
    theirs.push(await paste(baseline));
  }
  report(`${shell}, 200 keys`, median(ours), median(theirs));
}

async function compareInLine(shell: Shell, baseline: string): Promise<void> {
  const [ours, theirs] = [`${OURS}/share/tput/tput.sh`, `${baseline}/share/tput/tput.sh`];
  report(`${shell}, a menu's first frame`, await firstFrame(shell, ours), await firstFrame(shell, theirs));
  for (const items of [5, 1000]) {
    report(`${shell}, a move among ${items}`, await timeMove(shell, ours, items), await timeMove(shell, theirs, items));
  }
  const [now, before] = [quickSteps(shell, ours), quickSteps(shell, theirs)];
  report(`${shell}, the first quick step`, now.first, before.first);
  report(`${shell}, a later one`, now.later, before.later);
}

export async function benchBaseline(): Promise<void> {
  const baseline = process.env.BASELINE;
  if (!baseline) return;
  heading(`This build's time, as a multiple of that of ${baseline}`);
  for (const line of ["setaf 1", "csr 1 20", "setaf orange", "cols"]) {
    const job = (prefix: string): Job => ({ argv: [`${prefix}/bin/tput`, ...line.split(" ")], onTerminal: true });
    compare(`tput ${line}`, 301, baseline, job);
  }
  for (const shell of SHELLS) {
    for (const [label, [rounds, script]] of Object.entries(SCRIPTS)) {
      const job = (prefix: string): Job => scriptJob(shell, `${loading(prefix)}; ${script}`);
      compare(`${shell}, ${label}`, rounds, baseline, job, scriptJob(shell, ":"));
    }
    await compareKeys(shell, baseline);
    await compareInLine(shell, baseline);
  }
}
