import { closeSync, constants, openSync } from "node:fs";
import { processesIn } from "./processes.js";
import { folder, run, waitUntil } from "./run.js";

/** One window of a private tmux server. */
export class Tmux {
  constructor(argv, { cols = 80, lines = 24, env } = {}) {
    this.socket = `${folder()}/socket`;
    const start = [
      "tmux",
      "-u",
      "-S",
      this.socket,
      "-f",
      "/dev/null",
      "new-session",
      "-d",
      "-x",
      `${cols}`,
      "-y",
      `${lines}`,
    ];
    const { status, err } = run([...start, "env", "TERM=tmux-256color", ...argv], { env, stdout: "ignore" });
    if (status !== 0) throw new Error(err);
  }

  call(...args) {
    return run(["tmux", "-u", "-S", this.socket, ...args]).out;
  }

  /** Types the text, and then presses the keys. */
  type(text, ...keys) {
    if (text) this.call("send-keys", "-l", "--", text.replace(/;$/, "\\;"));
    if (keys.length > 0) this.call("send-keys", ...keys);
  }

  screen(...flags) {
    return this.call("capture-pane", "-p", ...flags).trimEnd();
  }

  format(...names) {
    const values = this.call("display-message", "-p", names.map((name) => `#{${name}}`).join(" "))
      .trim()
      .split(" ");
    return Object.fromEntries(names.map((name, index) => [name, Number(values[index])]));
  }

  /** Waits for the screen to match, and returns it. */
  async shows(pattern) {
    let screen;
    const matches = () => {
      screen = this.screen();
      return pattern.test(screen);
    };
    await waitUntil(matches, () => `${pattern} on:\n${screen}`);
    return screen;
  }

  /** Runs stty on the window's terminal. With -F it could take that as its own, and a window that is starting would close. */
  stty(...words) {
    this.tty ??= this.call("display-message", "-p", "#{pane_tty}").trim();
    const stdin = openSync(this.tty, constants.O_RDONLY | constants.O_NOCTTY);
    const { out } = run(["stty", ...words], { stdin });
    closeSync(stdin);
    return out;
  }

  /** Waits until tput_key is waiting for a person, which is when it takes Ctrl-C for itself. */
  waitsForKey() {
    return waitUntil(
      () => this.stty("-a").includes("intr = <undef>"),
      () => this.screen(),
    );
  }

  isCooked() {
    return waitUntil(() => /\sicanon\s.*\secho\s/s.test(this.stty("-a")));
  }

  /** Waits until the shell's line editor has the terminal: only it turns ICANON off and leaves Ctrl-S and Ctrl-C alone. */
  isEditingLine() {
    return waitUntil(() => /intr = \^C.*\sixon\s.*-icanon/s.test(this.stty("-a")));
  }

  /** Waits for a process in the window whose arguments, each ended by a NUL, match. */
  runs(pattern) {
    const session = this.format("pane_pid").pane_pid;
    return waitUntil(() => processesIn(session).some(({ words }) => pattern.test(words)));
  }

  [Symbol.dispose]() {
    this.call("kill-server");
  }
}
