// Scripts that ask and draw in line, on a pty, in an emulator, or as jobs from a prompt in tmux.
import { expect } from "bun:test";
import { readdirSync } from "node:fs";
import { Emulator } from "./emulator.js";
import { Pty } from "./pty.js";
import { folder, holds, run, tput, waitUntil } from "./run.js";
import { SHELLS, sourcedCommand, sourcing } from "./shells.js";
import { PORTABLE_WITH_NCURSES } from "./subjects.js";
import { Tmux } from "./tmux.js";

const ASK_PART = `${folder({ "tput.sh": tput("--portable ask").out })}/tput.sh`;

/** The part `ask` has busybox's tools before the system's. */
export const ASKERS = [
  ...SHELLS,
  ...PORTABLE_WITH_NCURSES.map((shell) => ({
    ...shell,
    label: `${shell.name}, portable`,
    helpers: ASK_PART,
    argv: shell.argv.map((word) => (word.startsWith("PATH=") ? `${word}:/usr/bin` : word)),
  })),
];

/** Each shell once, for what differs between shells and not between builds. */
export const EACH_SHELL = [ASKERS[0], ASKERS[1], ASKERS[6], ASKERS[7]];

/** Each build once, for logic that is the same in every shell. */
export const EACH_BUILD = [ASKERS[0], ASKERS[6]];

export const [UP, DOWN, RIGHT, LEFT, HOME, END] = [..."ABCDHF"].map((letter) => `\x1b[${letter}`);
export const [DELETE, PAGE_UP, PAGE_DOWN] = [3, 5, 6].map((number) => `\x1b[${number}~`);

/** The last row of a menu. */
export const HINTS = "↑↓, Enter chooses, Esc cancels, type to filter";

/** `keys` are typed once `Ready` shows, and `early` before the script starts. */
export async function answered(shell, script, keys, { env, early = "" } = {}) {
  using pty = new Pty();
  const before = pty.state();
  let hasTyped = false;
  pty.type(early);
  const result = await pty.run(pty.controlling(sourcedCommand(shell, script)), { env }, (shown) => {
    if (shown.includes("Ready") && !hasTyped) pty.type(keys);
    hasTyped = shown.includes("Ready");
  });
  expect([result.err, pty.state()]).toEqual(["", before]);
  return result;
}

/** Runs the script in an emulator, and keeps its window open afterwards. */
export const onScreen = (shell, script, options) =>
  new Emulator(sourcedCommand(shell, `${script}\nexec sleep 60`), options);

/** The script starts under the line `before`, which is on the window's last row. `line` says how to run it. */
export async function inLine(shell, script, { line = (job) => job, env } = {}) {
  const [cwd, TMPDIR] = [folder({ script: sourcing(`echo $$ >pid\n${script}`, shell) }), folder()];
  const tmux = new Tmux(["PS1=>", "dash"], { cols: 60, lines: 12, env: { TMPDIR, ...env } });
  await tmux.shows(/^>$/);
  const original = tmux.stty("-g");
  await Bun.write(`${cwd}/job`, `cd ${cwd}; seq 20; echo before; exec ${shell.argv.join(" ")} ${cwd}/script`);
  tmux.type(line(`sh ${cwd}/job`), "Enter");

  /** From the line `before` on, with the history, and with wrapped lines joined. */
  const all = () =>
    tmux
      .screen("-J", "-S", "-")
      .replace(/ +$/gm, "")
      .split(/^before$/m)[1]
      ?.trim() ?? "";
  return Object.assign(tmux, {
    cwd,
    all,
    pid: async () => Number(await Bun.file(`${cwd}/pid`).text()),
    resize: (cols, lines) => tmux.call("resize-window", "-x", `${cols}`, "-y", `${lines}`),
    has: (wanted) => holds(all, wanted),
    /** Waits until the terminal is as it was, and no process or file of the script's is left. */
    isTidy() {
      const state = () => [
        tmux.stty("-g") === original,
        tmux.format("cursor_flag", "wrap_flag"),
        readdirSync(TMPDIR),
        run(["pgrep", "-s", `${tmux.format("pane_pid").pane_pid}`, "-r", "RSDT", "-l"]).out.replace(/^\d+ /gm, ""),
      ];
      return waitUntil(
        () => Bun.deepEquals(state(), [true, { cursor_flag: 1, wrap_flag: 1 }, [], "dash\n"]),
        () => JSON.stringify(state()),
      );
    },
  });
}
