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

function writeInput(millions: number): string {
  const path = `${SCRATCH}/lines-${millions}`;
  const million = Array.from({ length: MILLION }, (_, n) => mixedLine(n)).join("");
  for (let written = 0; written < millions; written++) appendFileSync(path, million);
  return path;
}

/** GNU time, because a child of this process would inherit its high-water mark. */
function peakMegabytes(input: string): number {
  const { stderr } = Bun.spawnSync(["time", "-f", "%M", TPUT, "-S"], {
    stdin: Bun.file(input),
    stdout: "ignore",
    env: ENVIRONMENT,
  });
  return Number(String(stderr)) / 1024;
}

export function benchBatch(): void {
  const [small, large] = [writeInput(1), writeInput(10)];
  const ms = medians(9, {
    ours: { argv: [TPUT, "-S"], input: small },
    ncurses: { argv: [NCURSES, "-S"], input: small },
    large: { argv: [TPUT, "-S"], input: large },
  });
  heading("-S");
  row(
    "a million lines: times as fast as ncurses",
    ms.ncurses / ms.ours,
    `${ms.ours.toFixed(0)} ms against ${ms.ncurses.toFixed(0)} ms`,
  );
  row(
    "ten million lines / one million",
    ms.large / ms.ours,
    `${ms.large.toFixed(0)} ms, peak ${peakMegabytes(large).toFixed(0)} MB`,
  );
}
