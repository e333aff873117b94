// What a person waits for at a question: its first frame, and the frame that answers each key.
import {
  ENVIRONMENT,
  HELPERS,
  heading,
  median,
  portableFile,
  rowInCalls,
  SHELL_COMMANDS,
  SHELLS,
  type Shell,
} from "./measure";

/** Wrapping goes back on at the end of each frame. */
const END_OF_FRAME = "\x1b[?7h";
const [DOWN, PAGE_DOWN, BACKSPACE] = ["\x1b[B", "\x1b[6~", "\x7f"];

interface Question {
  readonly call: string;
  readonly items?: number;
  /** Each is typed when the frame for the one before has come. */
  readonly keys?: readonly string[];
  /** What a frame ends with. */
  readonly awaited?: readonly string[];
}

/** The milliseconds from the script's start to the first frame, and then from each key to its frame. */
async function timeFrames(shell: Shell, helpers: string, question: Question): Promise<number[]> {
  const { call, items = 0, keys = [], awaited = [] } = question;
  const times: number[] = [];
  let drawn = Promise.withResolvers<void>();
  // A frame's end can come in two reads, since busybox writes 1,024 bytes at a time.
  let recent = "";
  const data = (_: unknown, bytes: Uint8Array): void => {
    const end = awaited[times.length] ?? END_OF_FRAME;
    recent = recent.slice(-end.length) + Buffer.from(bytes).toString("latin1");
    if (recent.includes(end)) drawn.resolve();
  };
  const words = Array.from({ length: items }, (_, n) => `item ${n + 1} of the list`);
  let start = performance.now();
  const asker = Bun.spawn([...SHELL_COMMANDS[shell], "-c", `. ${helpers}; ${call}`, "ask", ...words], {
    env: ENVIRONMENT,
    terminal: { cols: 100, rows: 40, data },
  });
  for (const key of [...keys, "\x03"]) {
    await drawn.promise;
    times.push(performance.now() - start);
    await Bun.sleep(40);
    recent = "";
    drawn = Promise.withResolvers<void>();
    start = performance.now();
    asker.terminal?.write(key);
  }
  await asker.exited;
  asker.terminal?.close();
  return times;
}

const MENU = `tput_choose v 'Which one?' "$@"`;
const TICKED = `tput_choose --many --lines --default "$(printf '%s\\n' "$@")" v 'Which ones?' "$@"`;
const INPUT = "tput_input v 'What name?'";
const times = (count: number, ...keys: string[]): string[] => Array.from({ length: count }, () => keys).flat();

async function timeStart(shell: Shell, question: Question, helpers = HELPERS): Promise<number> {
  const all: number[] = [];
  while (all.length < 11) all.push(...(await timeFrames(shell, helpers, question)));
  return median(all);
}

export function firstFrame(shell: Shell, helpers: string): Promise<number> {
  return timeStart(shell, { call: MENU, items: 5 }, helpers);
}

async function timeKey(shell: Shell, helpers: string, question: Question): Promise<number> {
  return median((await timeFrames(shell, helpers, question)).slice(1));
}

export function timeMove(shell: Shell, helpers: string, items: number, key = DOWN): Promise<number> {
  return timeKey(shell, helpers, { call: MENU, items, keys: times(31, key) });
}

async function timeFilter(shell: Shell, items: number): Promise<number> {
  const all = await timeFrames(shell, HELPERS, { call: MENU, items, keys: times(11, "i", BACKSPACE) });
  return median(all.filter((_, index) => index % 2 === 1));
}

export async function benchAsk(): Promise<void> {
  heading("Questions, in ncurses calls");
  for (const shell of SHELLS) {
    rowInCalls(`${shell}, a menu's first frame`, await firstFrame(shell, HELPERS));
    rowInCalls(`${shell}, the same from --portable ask`, await firstFrame(shell, portableFile("ask")));
    for (const items of [5, 1000]) rowInCalls(`${shell}, a move among ${items}`, await timeMove(shell, HELPERS, items));
    rowInCalls(`${shell}, a move that scrolls 1000`, await timeMove(shell, HELPERS, 1000, PAGE_DOWN));
    for (const items of [1000, 10000])
      rowInCalls(`${shell}, a filter's key among ${items}`, await timeFilter(shell, items));
    rowInCalls(`${shell}, a typed key`, await timeKey(shell, HELPERS, { call: INPUT, keys: times(31, "a") }));
    const paste = { call: INPUT, keys: [`${"token".repeat(799)}last@`], awaited: [END_OF_FRAME, "@"] };
    rowInCalls(`${shell}, a paste of 4000 characters`, await timeKey(shell, HELPERS, paste));
    for (const items of [1000, 10000]) {
      rowInCalls(`${shell}, a first frame with ${items} defaults`, await timeStart(shell, { call: TICKED, items }));
      const list = { call: `ACCESSIBLE=1; ${MENU}`, items, awaited: ["Type 1 to"] };
      rowInCalls(`${shell}, a numbered list of ${items}`, await timeStart(shell, list));
    }
  }
}
