// Times whole processes. posix_spawn is called directly: Bun.spawn adds a cost of its own, which would flatter every ratio.
import { dlopen, ptr } from "bun:ffi";
import { constants, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";

export const ROOT = resolve(import.meta.dir, "..");
export const TPUT = `${ROOT}/dist/bin/tput`;
export const HELPERS = `${ROOT}/dist/share/tput/tput.sh`;
export const NCURSES = "/usr/bin/tput";
export const SCRATCH = mkdtempSync(`${tmpdir()}/bun-tput-bench-`);
process.on("exit", () => rmSync(SCRATCH, { recursive: true }));

export const ENVIRONMENT = {
  PATH: `${ROOT}/dist/bin:${resolve(process.execPath, "..")}:${process.env.PATH}`,
  HOME: SCRATCH,
  PWD: process.cwd(),
  TERM: "xterm-256color",
  LANG: "C.UTF-8",
};

const { symbols: libc } = dlopen("libc.so.6", {
  posix_spawn_file_actions_init: { args: ["ptr"], returns: "i32" },
  posix_spawn_file_actions_addopen: { args: ["ptr", "i32", "ptr", "i32", "i32"], returns: "i32" },
  posix_spawn_file_actions_destroy: { args: ["ptr"], returns: "i32" },
  posix_spawnp: { args: ["ptr", "ptr", "ptr", "ptr", "ptr", "ptr"], returns: "i32" },
  posix_spawnattr_init: { args: ["ptr"], returns: "i32" },
  posix_spawnattr_setflags: { args: ["ptr", "i16"], returns: "i32" },
  waitpid: { args: ["i32", "ptr", "i32"], returns: "i32" },
  unlockpt: { args: ["i32"], returns: "i32" },
  ptsname: { args: ["i32"], returns: "cstring" },
});

const POSIX_SPAWN_SETSID = 0x80;

const MASTER = openSync("/dev/ptmx", constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);

/** A terminal that nobody reads would fill up, and stop the jobs that write to it. */
function drainTerminal(): void {
  try {
    while (readSync(MASTER, new Uint8Array(4096)) > 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  }
}

function openTerminal(): string {
  libc.unlockpt(MASTER);
  const path = String(libc.ptsname(MASTER));
  openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  Bun.spawnSync(["stty", "-F", path, "rows", "40", "cols", "100"]);
  return path;
}

const TERMINAL = openTerminal();

export interface Job {
  readonly argv: readonly string[];
  readonly input?: string;
  /** It has a controlling terminal, on standard input and standard error, as a script at a prompt does. */
  readonly onTerminal?: boolean;
  /** Changes to the environment, made anew for each run. */
  readonly env?: () => Record<string, string>;
  /** It may end with a status that is not 0, and its messages are dropped. */
  readonly mayFail?: boolean;
}

export const SHELL_COMMANDS = {
  bash: ["bash", "--norc"],
  zsh: ["zsh", "-f"],
  dash: ["dash"],
  busybox: ["busybox", "sh"],
};
export type Shell = keyof typeof SHELL_COMMANDS;
export const SHELLS = Object.keys(SHELL_COMMANDS) as Shell[];

/** After a last command that is a builtin, no shell saves a fork. */
export function scriptJob(shell: Shell, script: string): Job {
  return { argv: [...SHELL_COMMANDS[shell], "-c", `${script}; :`], onTerminal: true };
}

export const repeated = (count: number, call: string): string =>
  `n=0; while [ $n != ${count} ]; do ${call}; n=$((n + 1)); done`;

/** Writes the portable file with these parts, and gives its path. */
export function portableFile(...parts: string[]): string {
  const path = `${SCRATCH}/portable-${parts.join("-")}.sh`;
  writeFileSync(path, Bun.spawnSync([TPUT, "--portable", ...parts], { env: ENVIRONMENT }).stdout);
  return path;
}

function cString(text: string): Buffer {
  return Buffer.from(`${text}\0`);
}

/** A C array of strings, with the strings in the same buffer so that they live as long as it does. */
function cStrings(strings: readonly string[]): Buffer {
  const tableBytes = 8 * (strings.length + 1);
  const buffer = Buffer.from(new ArrayBuffer(tableBytes + Buffer.byteLength(`${strings.join("\0")}\0`)));
  let at = tableBytes;
  for (const [index, string] of strings.entries()) {
    buffer.writeBigUInt64LE(BigInt(ptr(buffer) + at), 8 * index);
    at += buffer.write(string, at) + 1;
  }
  return buffer;
}

function milliseconds({ argv, input = "/dev/null", env, onTerminal, mayFail }: Job): number {
  const actions = new Uint8Array(new ArrayBuffer(256));
  libc.posix_spawn_file_actions_init(actions);
  libc.posix_spawn_file_actions_addopen(actions, 0, cString(input), 0, 0);
  for (const fd of onTerminal ? [0, 2] : []) {
    libc.posix_spawn_file_actions_addopen(actions, fd, cString(TERMINAL), constants.O_RDWR, 0);
  }
  for (const fd of mayFail ? [1, 2] : [1]) {
    libc.posix_spawn_file_actions_addopen(actions, fd, cString("/dev/null"), constants.O_WRONLY, 0);
  }
  const attributes = new Uint8Array(new ArrayBuffer(512));
  libc.posix_spawnattr_init(attributes);
  libc.posix_spawnattr_setflags(attributes, onTerminal ? POSIX_SPAWN_SETSID : 0);
  const [args, program] = [cStrings(argv), cString(argv[0] as string)];
  const environment = cStrings(Object.entries({ ...ENVIRONMENT, ...env?.() }).map((pair) => pair.join("=")));
  const [pid, status] = [new Int32Array(1), new Int32Array(1)];
  const start = Bun.nanoseconds();
  const failure = libc.posix_spawnp(pid, program, actions, attributes, args, environment);
  if (failure === 0) libc.waitpid(pid[0] as number, status, 0);
  const elapsed = (Bun.nanoseconds() - start) / 1e6;
  libc.posix_spawn_file_actions_destroy(actions);
  if (onTerminal) drainTerminal();
  if (failure !== 0 || (status[0] !== 0 && !mayFail)) throw new Error(`failed: ${argv.join(" ")}`);
  return elapsed;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Runs the jobs in turn, `rounds` times after one to warm up, and gives each one's median in milliseconds. */
export function medians<Name extends string>(rounds: number, jobs: Record<Name, Job>): Record<Name, number> {
  const runs = Object.entries<Job>(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { job, times } of round % 2 ? runs.toReversed() : runs) times.push(milliseconds(job));
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times.slice(1))])) as Record<Name, number>;
}

export function heading(title: string): void {
  console.log(`\n${title}`);
}

export function row(label: string, ratio: number, detail: string): void {
  console.log(`  ${label.padEnd(58)}${`${ratio.toFixed(ratio < 10 ? 2 : 0)}x`.padStart(7)}   ${detail}`);
}

/** A row for a time, which is given as a multiple of that of an ncurses call now. */
export function rowInCalls(label: string, ms: number): void {
  const { ncurses } = medians(51, { ncurses: { argv: [NCURSES, "bold"] } });
  row(label, ms / ncurses, `${ms.toFixed(1)} ms against ${ncurses.toFixed(2)} ms`);
}
