import { appendFileSync } from "node:fs";
import { ENVIRONMENT, heading, medians, NCURSES, row, SCRATCH, TPUT } from "./measure";

const MILLION = 1_000_000;

function mixedLine(n: number): string {
  const lines = [
    `cup ${n % 61} ${n % 199}`,
    `setaf ${n % 251}`,
    "bold",
    `setab ${n % 241}`,
    "el",
    "sgr0",
    `cuf ${n % 97}`,
  ];
  return `${lines[n % lines.length]}\n`;
}

function writeInput(): string {
  const path = `${SCRATCH}/lines`;
  appendFileSync(path, Array.from({ length: MILLION }, (_, n) => mixedLine(n)).join(""));
  return path;
}

/** GNU time, because a child of this process would inherit its high-water mark. */
function peakMegabytes(argument: string, input: string): number {
  const { stderr } = Bun.spawnSync(["time", "-f", "%M", TPUT, argument], {
    stdin: Bun.file(input),
    stdout: "ignore",
    env: ENVIRONMENT,
  });
  return Number(String(stderr)) / 1024;
}

/** A coloured log, in which about a third of the bytes are escape sequences. */
function writeLog(): { path: string; megabytes: number } {
  const line =
    "\x1b[2m12:00:01\x1b(B\x1b[m \x1b[1m\x1b[38;5;208mwarning\x1b(B\x1b[m the disk on /var is 91% full, 9 GB left\n";
  const path = `${SCRATCH}/log`;
  appendFileSync(path, line.repeat(MILLION));
  return { path, megabytes: line.length };
}

export function benchStrip(): void {
  const { path, megabytes } = writeLog();
  const ms = medians(5, { strip: { argv: [TPUT, "strip"], input: path } });
  heading("strip");
  console.log(
    `  ${(megabytes / (ms.strip / 1000)).toFixed(0)} MB/s on ${megabytes} MB, peak ${peakMegabytes("strip", path).toFixed(0)} MB`,
  );
}

export function benchBatch(): void {
  const input = writeInput();
  const ms = medians(5, {
    ours: { argv: [TPUT, "-S"], input },
    ncurses: { argv: [NCURSES, "-S"], input },
  });
  heading("-S");
  row(
    "a million lines: times as fast as ncurses",
    ms.ncurses / ms.ours,
    `${ms.ours.toFixed(0)} ms against ${ms.ncurses.toFixed(0)} ms, peak ${peakMegabytes("-S", input).toFixed(0)} MB`,
  );
}
