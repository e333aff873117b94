// An interactive script's loops, beside the same loops as their author would have written them by hand.
import { readFileSync } from "node:fs";
import {
  ENVIRONMENT,
  HELPERS,
  heading,
  type Job,
  median,
  medians,
  NCURSES,
  repeated,
  row,
  SHELL_COMMANDS,
  SHELLS,
  type Shell,
  scriptJob,
} from "./measure";

/** Reads one key within `seconds`, or waits for one. dash has no such `read`, so bash's loop stands in for it. */
function byHand(shell: Shell, seconds?: number): string {
  return `read -rs ${shell === "zsh" ? "-k1" : "-n1"} ${seconds ? `-t ${seconds} ` : ""}key`;
}

const ours = (seconds?: number): string => `tput_key ${seconds ? `--timeout ${seconds} ` : ""}key`;

interface Cost {
  readonly ms: number;
  /** The share of a core that the shell and its children took. */
  readonly percent: number;
}

/** The processor time of a process and of the children that it has waited for, from Linux's ticks of 10 ms. */
function processorMs(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, "latin1").split(") ")[1]?.split(" ") ?? [];
  return 10 * fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0);
}

/** Times `loop` on a pty. `typed` comes `after` milliseconds into it. */
export async function timed(shell: Shell, setup: string, loop: string, typed = "", after = 0): Promise<Cost> {
  let next = Promise.withResolvers<void>();
  const data = (_: unknown, bytes: Uint8Array): void => void (bytes.includes(0x40) && next.resolve());
  const script = `${setup}; printf @; ${loop}; printf @; sleep 5`;
  const child = Bun.spawn([...SHELL_COMMANDS[shell], "-c", script], {
    env: ENVIRONMENT,
    terminal: { cols: 100, rows: 40, data },
  });
  await next.promise;
  next = Promise.withResolvers<void>();
  const [start, used] = [performance.now(), processorMs(child.pid)];
  await Bun.sleep(after);
  child.terminal?.write(typed);
  await next.promise;
  const ms = performance.now() - start;
  const percent = (100 * (processorMs(child.pid) - used)) / ms;
  child.kill("SIGKILL");
  child.terminal?.close();
  return { ms, percent };
}

/** The medians of ours and of the hand's, which run in turn. */
async function compared(
  shell: Shell,
  loop: (read: typeof ours) => string,
  typed = "",
  after = 0,
): Promise<[Cost, Cost]> {
  const hand = shell === "dash" ? "bash" : shell;
  const rounds: Cost[][] = [];
  while (rounds.length < 3) {
    rounds.push([
      await timed(shell, `. ${HELPERS}; tput_enter keys`, loop(ours), typed, after),
      await timed(
        hand,
        "stty -icanon -echo",
        loop((seconds) => byHand(hand, seconds)),
        typed,
        after,
      ),
    ]);
  }
  const middle = (side: number, part: keyof Cost): number => median(rounds.map((round) => round[side]?.[part] ?? 0));
  return [0, 1].map((side) => ({ ms: middle(side, "ms"), percent: middle(side, "percent") })) as [Cost, Cost];
}

const PASTED = 1000;

export async function benchKeys(): Promise<void> {
  heading("tput_key: its loop's time, as a multiple of that with read");
  for (const shell of SHELLS) {
    const [tick, handTick] = await compared(shell, (read) => repeated(200, read(0.01)));
    const cores = `${tick.percent.toFixed(0)}% of a core against ${handTick.percent.toFixed(0)}%`;
    row(`${shell}, 200 ticks of 10 ms`, tick.ms / handTick.ms, cores);
    const [paste, handPaste] = await compared(shell, (read) => repeated(PASTED, read()), "a pasted word ".repeat(72));
    const more = `${((paste.ms - handPaste.ms) / PASTED).toFixed(2)} ms more for each`;
    row(`${shell}, a paste of ${PASTED} characters`, paste.ms / handPaste.ms, more);
    const wait = await timed(shell, `. ${HELPERS}; tput_enter keys`, ours(), "a", 10_000);
    console.log(`  ${shell}, waiting for a key: ${wait.percent.toFixed(1)}% of a core`);
  }
}

const ROWS = 40;
export const STYLED_ROW =
  '"$(printf \'\\033[1;34m%s\\033[m %s \\033[2m%s\\033[m\' "café-report.txt" "Отчёт за квартал" "季度报告，第二版")"';

/** Each script loads the helpers, so only the difference from one that does nothing more is the calls' own time. */
export function benchFit(): void {
  heading(`${ROWS} styled rows of Latin, Cyrillic and Chinese through fit, as a multiple of ${ROWS} ncurses calls`);
  for (const shell of SHELLS) {
    const job = (call: string): Job => scriptJob(shell, `. ${HELPERS}; text=${STYLED_ROW}; ${repeated(ROWS, call)}`);
    const ms = medians(21, {
      none: job(":"),
      ours: job('tput_var row -- fit left $((30 + n)) "$n $text"'),
      ncurses: job(`${NCURSES} bold`),
    });
    const [fit, calls] = [ms.ours - ms.none, ms.ncurses - ms.none];
    row(shell, fit / calls, `${fit.toFixed(0)} ms against ${calls.toFixed(0)} ms`);
  }
}
