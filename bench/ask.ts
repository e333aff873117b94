// What a person waits for in line: a menu's first frame, its answer to a key, and a spinner's cost.
import { timed } from "./keys";
import {
  ENVIRONMENT,
  HELPERS,
  heading,
  type Job,
  median,
  medians,
  NCURSES,
  portableFile,
  repeated,
  row,
  SHELL_COMMANDS,
  SHELLS,
  type Shell,
  scriptJob,
} from "./measure";

/** Wrapping goes back on at the end of each frame. */
const END_OF_FRAME = "\x1b[?7h";

/** The milliseconds from the script's start to the first frame, and then from each key to its frame. */
async function timeMenu(shell: Shell, helpers: string, count: number, keys: number): Promise<number[]> {
  let drawn = Promise.withResolvers<void>();
  const data = (_: unknown, bytes: Uint8Array): void =>
    void (Buffer.from(bytes).includes(END_OF_FRAME) && drawn.resolve());
  const items = Array.from({ length: count }, (_, n) => `item ${n + 1} of the list`);
  const argv = [...SHELL_COMMANDS[shell], "-c", `. ${helpers}; tput_choose v 'Which one?' "$@"`, "menu", ...items];
  let start = performance.now();
  const menu = Bun.spawn(argv, { env: ENVIRONMENT, terminal: { cols: 100, rows: 40, data } });
  const times: number[] = [];
  for (;;) {
    await drawn.promise;
    if (times.push(performance.now() - start) > keys) break;
    drawn = Promise.withResolvers<void>();
    await Bun.sleep(40);
    start = performance.now();
    menu.terminal?.write("\x1b[B");
  }
  menu.terminal?.write("\r");
  await menu.exited;
  menu.terminal?.close();
  return times;
}

async function firstFrame(shell: Shell, helpers: string): Promise<number> {
  const times: number[] = [];
  while (times.length < 11) times.push(...(await timeMenu(shell, helpers, 5, 0)));
  return median(times);
}

function report(label: string, ms: number): void {
  const { ncurses } = medians(51, { ncurses: { argv: [NCURSES, "bold"] } });
  row(label, ms / ncurses, `${ms.toFixed(1)} ms against ${ncurses.toFixed(2)} ms`);
}

export async function benchAsk(): Promise<void> {
  heading("Asking in line, in ncurses calls");
  for (const shell of SHELLS) {
    report(`${shell}, a menu's first frame`, await firstFrame(shell, HELPERS));
    report(`${shell}, the same from --portable ask`, await firstFrame(shell, portableFile("ask")));
    for (const count of [5, 1000]) {
      report(`${shell}, a key among ${count} items`, median((await timeMenu(shell, HELPERS, count, 31)).slice(1)));
    }
    const steps = (count: number, step: string): Job => scriptJob(shell, `. ${HELPERS}; ${repeated(count, step)}`);
    const [bare, spun] = ["sleep 0.02", "tput_spin Step sleep 0.02"];
    const ms = medians(21, {
      bare: steps(1, bare),
      first: steps(1, spun),
      two: steps(2, spun),
      twoBare: steps(2, bare),
    });
    report(`${shell}, what the first tput_spin adds to a step`, ms.first - ms.bare);
    report(`${shell}, what a later one adds`, ms.two - ms.twoBare - (ms.first - ms.bare));
    const { percent } = await timed(shell, `. ${HELPERS}; tput_draw`, "tput_spin Step sleep 5");
    console.log(`  ${shell}, a spinner takes ${percent.toFixed(1)}% of a core`);
  }
}
