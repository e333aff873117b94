// What a person waits for at a terminal: a question, and a menu's answer to a key.
import { ENVIRONMENT, heading, median, medians, NCURSES, ROOT, row, SCRATCH, TPUT } from "./measure";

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
  const [ours = 0, theirs = 0] = [0, 1].map((column) =>
    median(rounds.map((line) => Number(line.split(" ")[column]) / 1000)),
  );
  heading("A question in tmux: its time, as a multiple of an ncurses call's");
  row("cursor", ours / theirs, `${ours.toFixed(2)} ms against ${theirs.toFixed(2)} ms`);
}

const MENU_ROWS = 40;
const KEYS = 61;

/** The milliseconds from each key until the menu has drawn its last row, with `pause` between a redraw and the next key. */
async function timeMenu(shell: string, pause: number): Promise<number[]> {
  const items = Array.from({ length: MENU_ROWS }, (_, n) => `item ${n + 1} of the list`);
  let shown = "";
  let onDrawn = (): void => undefined;
  const drawn = (): Promise<void> =>
    new Promise((done) => {
      onDrawn = done;
    });
  const data = (_: unknown, bytes: Uint8Array): void => {
    shown += Buffer.from(bytes).toString();
    if (!shown.includes(`item ${MENU_ROWS} `)) return;
    shown = "";
    onDrawn();
  };
  const terminal = { cols: 100, rows: MENU_ROWS, data };
  const menu = Bun.spawn([shell, `${ROOT}/examples/menu.sh`, ...items], { env: ENVIRONMENT, terminal });
  await drawn();
  const times: number[] = [];
  while (times.length < KEYS) {
    await Bun.sleep(pause);
    const start = performance.now();
    menu.terminal?.write("\x1b[B");
    await drawn();
    times.push(performance.now() - start);
  }
  menu.terminal?.write("q");
  await menu.exited;
  menu.terminal?.close();
  return times;
}

export async function benchMenu(): Promise<void> {
  heading(`From a key to the end of menu.sh's redraw, ${MENU_ROWS} rows, in ncurses calls`);
  for (const shell of ["bash", "zsh"]) {
    for (const [label, pause] of [
      ["a key by itself", 100],
      ["a key that was typed ahead", 0],
    ] as const) {
      const time = median(await timeMenu(shell, pause));
      const { ncurses } = medians(101, { ncurses: { argv: [NCURSES, "bold"] } });
      row(`${shell}, ${label}`, time / ncurses, `${time.toFixed(1)} ms against ${ncurses.toFixed(2)} ms`);
    }
  }
}
