// A whole script.
import { dirname } from "node:path";
import { heading, type Job, medians, NCURSES, ROOT, row } from "./measure";

const SCRIPT = `. ${ROOT}/bench/dashboard.sh`;

/** The dashboard with the tree `prefix` on PATH, and with its helpers. */
function jobsFor(shell: string, prefix: string): { front: Job; shadow: Job } {
  const env = (): Record<string, string> => ({ PATH: `${prefix}/bin:${dirname(NCURSES)}` });
  const running = (script: string): Job => ({ argv: [shell, "-c", script], onTerminal: true, env });
  return { front: running(SCRIPT), shadow: running(`. ${prefix}/share/tput/tput.sh; tput_shadow; ${SCRIPT}`) };
}

/** `BASELINE` may name another build's tree, to run in ncurses's place. */
export function benchScript(): void {
  const baseline = process.env.BASELINE;
  heading(`A whole script: its time, as a multiple of that with ${baseline ?? "ncurses"}`);
  for (const shell of ["bash", "zsh", "dash"]) {
    const ours = jobsFor(shell, `${ROOT}/dist`);
    const ncurses = jobsFor(shell, "/nonexistent").front;
    const theirs = baseline ? jobsFor(shell, baseline) : { front: ncurses, shadow: ncurses };
    for (const [form, label] of [
      ["front", "on PATH"],
      ["shadow", "under tput_shadow"],
    ] as const) {
      const ms = medians(5, { ours: ours[form], theirs: theirs[form] });
      row(`${shell}, ${label}`, ms.ours / ms.theirs, `${ms.ours.toFixed(0)} ms against ${ms.theirs.toFixed(0)} ms`);
    }
  }
}
