import { Terminal } from "@xterm/headless";
import { processAt, processesIn } from "./processes.js";
import { environment, holds } from "./run.js";

/** A program in a terminal emulator that is part of this process, which is cheaper to read than tmux. */
export class Emulator {
  /** Every byte that the terminal has been sent. */
  received = "";

  constructor(argv, { cols = 60, rows = 12, env, cwd } = {}) {
    this.terminal = new Terminal({ cols, rows, allowProposedApi: true });
    const data = (_, bytes) => {
      this.received += Buffer.from(bytes).toString("latin1");
      this.terminal.write(bytes.slice());
    };
    this.child = Bun.spawn(argv, { env: environment(env), cwd, terminal: { cols, rows, data } });
  }

  get buffer() {
    return this.terminal.buffer.active;
  }

  type(text) {
    this.child.terminal.write(text);
  }

  /** The screen, with its history. */
  all() {
    const line = (_, row) => this.buffer.getLine(row).translateToString().trimEnd();
    return Array.from({ length: this.buffer.length }, line).join("\n").trimEnd();
  }

  has(wanted) {
    return holds(() => this.all(), wanted);
  }

  cell(row, column) {
    return this.buffer.getLine(row).getCell(column);
  }

  /** Where the terminal's own cursor is, as "ROW COLUMN", or "hidden". */
  cursor() {
    const isHidden = this.received.lastIndexOf("\x1b[?25l") > this.received.lastIndexOf("\x1b[?25h");
    return isHidden ? "hidden" : `${this.buffer.cursorY} ${this.buffer.cursorX}`;
  }

  /** Sends the signal to the job that has the terminal. */
  signal(name) {
    process.kill(-processAt(this.child.pid).foreground, name);
  }

  /** The names of the processes beside the first one. */
  others() {
    return processesIn(this.child.pid).flatMap(({ pid, name }) => (pid === this.child.pid ? [] : name));
  }

  [Symbol.dispose]() {
    for (const { pid } of processesIn(this.child.pid)) {
      try {
        process.kill(pid, "SIGKILL");
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
    }
    this.child.terminal.close();
  }
}
