// A whole script, and a question to a real terminal.
import { dirname } from "node:path";
import { ENVIRONMENT, heading, type Job, medians, NCURSES, ROOT, row, SCRATCH, TPUT } from "./measure";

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

/** bash times the two in turn inside tmux, and prints each one's microseconds on a line. */
const IN_TMUX = `for ((i = 0; i < 201; i++)); do
  a=$EPOCHREALTIME; ${TPUT} cursor >/dev/null || exit; b=$EPOCHREALTIME; ${NCURSES} bold >/dev/null; c=$EPOCHREALTIME
  echo $((\${b/./} - \${a/./})) $((\${c/./} - \${b/./}))
done >${SCRATCH}/times`;

export async function benchQuestion(): Promise<void> {
  const tmux = ["tmux", "-S", `${SCRATCH}/tmux`, "-f", "/dev/null"];
  const command = ["env", "TERM=tmux-256color", "bash", "-c", `(${IN_TMUX}); ${tmux.join(" ")} wait-for -S done`];
  Bun.spawnSync([...tmux, "new-session", "-d", ...command, ";", "wait-for", "done"], { env: ENVIRONMENT });
  const rounds = (await Bun.file(`${SCRATCH}/times`).text()).trim().split("\n");
  const median = (column: number): number =>
    (rounds.map((line) => Number(line.split(" ")[column])).sort((a, b) => a - b)[rounds.length >> 1] ?? 0) / 1000;
  heading("A question in tmux: its time, as a multiple of an ncurses call's");
  row("cursor", median(0) / median(1), `${median(0).toFixed(2)} ms against ${median(1).toFixed(2)} ms`);
}
