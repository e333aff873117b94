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
    await waitUntil(
      () => pattern.test(this.screen()),
      () => `${pattern} on:\n${this.screen()}`,
    );
    return this.screen();
  }

  [Symbol.dispose]() {
    this.call("kill-server");
  }
}
