// A whole script, and a question to a real terminal.
import { dirname } from "node:path";
import { ENVIRONMENT, HELPERS, heading, type Job, medians, NCURSES, ROOT, row, SCRATCH, TPUT } from "./measure";

const SCRIPT = `. ${ROOT}/bench/dashboard.sh`;

export function benchScript(): void {
  heading("A whole script: times as fast as with ncurses");
  for (const shell of ["bash", "zsh", "dash"]) {
    const running = (script: string): Job => ({ argv: [shell, "-c", script], onTerminal: true });
    const ms = medians(5, {
      ncurses: { ...running(SCRIPT), env: () => ({ PATH: dirname(NCURSES) }) },
      front: running(SCRIPT),
      shadow: running(`. ${HELPERS}; tput_shadow; ${SCRIPT}`),
    });
    const detail = (time: number): string => `${time.toFixed(0)} ms against ${ms.ncurses.toFixed(0)} ms`;
    row(`${shell}, with this tput on PATH`, ms.ncurses / ms.front, detail(ms.front));
    row(`${shell}, with tput_shadow`, ms.ncurses / ms.shadow, detail(ms.shadow));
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
