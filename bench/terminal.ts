// What a person waits for at a terminal: a query.
import { ENVIRONMENT, heading, median, NCURSES, row, SCRATCH, TPUT } from "./measure";

/** bash times the two in turn inside tmux, and prints each one's microseconds on a line. */
const IN_TMUX = `for ((i = 0; i < 201; i++)); do
  a=$EPOCHREALTIME; ${TPUT} cursor >/dev/null || exit; b=$EPOCHREALTIME; ${NCURSES} bold >/dev/null; c=$EPOCHREALTIME
  echo $((\${b/./} - \${a/./})) $((\${c/./} - \${b/./}))
done >${SCRATCH}/times`;

export async function benchQuery(): Promise<void> {
  const tmux = ["tmux", "-S", `${SCRATCH}/tmux`, "-f", "/dev/null"];
  const command = ["env", "TERM=tmux-256color", "bash", "-c", `(${IN_TMUX}); ${tmux.join(" ")} wait-for -S done`];
  Bun.spawnSync([...tmux, "new-session", "-d", ...command, ";", "wait-for", "done"], { env: ENVIRONMENT });
  const rounds = (await Bun.file(`${SCRATCH}/times`).text()).trim().split("\n");
  const [ours = 0, theirs = 0] = [0, 1].map((column) =>
    median(rounds.map((line) => Number(line.split(" ")[column]) / 1000)),
  );
  heading("A query in tmux: its time, as a multiple of an ncurses call's");
  row("cursor", ours / theirs, `${ours.toFixed(2)} ms against ${theirs.toFixed(2)} ms`);
}
