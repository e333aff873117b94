// One process for each call, against ncurses's.
import { cpSync, renameSync, statSync, writeFileSync } from "node:fs";
import { ENVIRONMENT, heading, type Job, median, medians, NCURSES, ROOT, row, SCRATCH, TPUT } from "./measure";

const PACKAGE = `${ROOT}/bin/tput`;
const BEHIND_NATIVE = "libexec/bun-tput/script-front";
const SCRIPT_TREE = `${SCRATCH}/script-tree`;
const SCRIPT = `${SCRIPT_TREE}/bin/tput`;
const NO_CACHE = (): Record<string, string> => ({ XDG_CACHE_HOME: "/dev/null/none" });
let caches = 0;
const NEW_CACHE = (): Record<string, string> => ({ XDG_CACHE_HOME: `${SCRATCH}/first-${caches++}` });

/** Each is a label, our arguments, what ncurses is given for them, and the rest of the job. */
type Comparison = readonly [label: string, ours: string, theirs: string, job?: Omit<Job, "argv">];

const CALLS: readonly Comparison[] = [
  ["a usual capability: setaf 1", "setaf 1", "setaf 1"],
  ["another: csr 1 20", "csr 1 20", "csr 1 20"],
  ["an extended one: smxx", "smxx", "smxx"],
  ["cols", "cols", "cols", { onTerminal: true }],
  ["-T vt100 bold", "-T vt100 bold", "-T vt100 bold"],
  ["a colour's name: setaf red", "setaf red", "setaf 1"],
  ["a hex colour", "setaf #ff8700", "setaf 208"],
  ["no cache can be written", "setaf 1", "setaf 1", { env: NO_CACHE }],
  ["the first call", "setaf 1", "setaf 1", { env: NEW_CACHE }],
];

const THREE_LINES = `${SCRATCH}/three-lines`;
const failingWith = (TERM: string): Omit<Job, "argv"> => ({ env: () => ({ TERM }), mayFail: true });

/** Calls that ncurses refuses or gets wrong, or that are no plain capability. An empty TERM counts as none. */
const HARDER_CALLS: readonly Comparison[] = [
  ["a built-in entry, which ncurses lacks", "setaf 1", "setaf 1", failingWith("xterm-ghostty")],
  ["no TERM", "bold", "bold", failingWith("")],
  ["no TERM, with -q", "-q bold", "bold", failingWith("")],
  ["a stray word: sgr o", "sgr o", "sgr o"],
  ["a stray word: cup 0,0", "cup 0,0", "cup 0,0"],
  ["a CSS colour: setaf orange", "setaf orange", "setaf 214"],
  ["-S, with three lines", "-S", "-S", { input: THREE_LINES }],
  ["a name that the entry lacks: smxx under screen", "smxx", "smxx", failingWith("screen")],
  ["a misspelt name, with its hint: bolt", "bolt", "bolt", failingWith("xterm-256color")],
  ["-V", "-V", "-V"],
];

function compare(program: readonly string[], [label, ours, theirs, job]: Comparison): void {
  const ms = medians(201, {
    ours: { ...job, argv: [...program, ...ours.split(" ")] },
    ncurses: { ...job, argv: [NCURSES, ...theirs.split(" ")] },
  });
  row(label, ms.ours / ms.ncurses, `${ms.ours.toFixed(2)} ms against ${ms.ncurses.toFixed(2)} ms`);
}

function compareHandOver(line: string): void {
  const args = line.split(" ");
  const script = { argv: [`${ROOT}/dist/${BEHIND_NATIVE}`, TPUT, "tput", ...args] };
  const ms = medians(201, { native: { argv: [TPUT, ...args] }, script });
  row(line, ms.native / ms.script, `${(ms.native - ms.script).toFixed(2)} ms more`);
}

function peakKilobytes(program: string): number {
  const once = (): number =>
    Number(Bun.spawnSync(["time", "-f%M", program, "setaf", "#ff8700"], { env: ENVIRONMENT }).stderr.toString());
  return median(Array.from({ length: 21 }, once));
}

export function benchProcess(): void {
  heading("One process, with the native front: its time, as a multiple of ncurses's");
  writeFileSync(THREE_LINES, "bold\nsetaf 1\ncup 3 4\n");
  for (const comparison of [...CALLS, ...HARDER_CALLS]) compare([TPUT], comparison);
  const [ours, theirs] = [peakKilobytes(TPUT), peakKilobytes(NCURSES)];
  row("its memory", ours / theirs, `${ours} KB against ${theirs} KB; ${statSync(TPUT).size} bytes on disk`);

  cpSync(`${ROOT}/dist`, SCRIPT_TREE, { recursive: true });
  renameSync(`${SCRIPT_TREE}/${BEHIND_NATIVE}`, SCRIPT);
  heading("A call that is handed over: its time, as a multiple of that with the script front alone");
  for (const line of ["title text", "fit left 9 text"]) compareHandOver(line);

  heading("One process, with the script front: its time, as a multiple of ncurses's");
  for (const comparison of CALLS) compare([SCRIPT], comparison);
  compare(["bash", "--posix", SCRIPT], ["setaf 1, with bash as sh", "setaf 1", "setaf 1"]);
  compare([PACKAGE], ["no cache, from the package", "setaf 1", "setaf 1", { env: NO_CACHE }]);
}
