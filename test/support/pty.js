// Real pseudo-terminals. Their modes are set and read with stty, which shares no code with the program.
import { dlopen } from "bun:ffi";
import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { run, runAsync, words } from "./run.js";

const { symbols: libc } = dlopen("libc.so.6", {
  unlockpt: { args: ["i32"], returns: "i32" },
  ptsname: { args: ["i32"], returns: "cstring" },
});

export class Pty {
  /** `blocks` is for a test in which another program types, and waits while the terminal's input is full. */
  constructor(settings = "rows 40 cols 100", { blocks = false } = {}) {
    this.master = openSync("/dev/ptmx", constants.O_RDWR | constants.O_NOCTTY | (blocks ? 0 : constants.O_NONBLOCK));
    libc.unlockpt(this.master);
    this.path = String(libc.ptsname(this.master));
    this.fd = openSync(this.path, constants.O_RDWR | constants.O_NOCTTY);
    this.stty(settings);
  }

  /** Not with -F: stty leads a session here, so by opening the terminal it could take it from the program under test. */
  stty(settings) {
    return run(["stty", ...words(settings)], { stdin: this.fd }).out.trim();
  }

  get cooked() {
    return /\sopost\s.*\sicanon\s.*\secho\s/s.test(this.stty("-a"));
  }

  state() {
    return { modes: this.stty("-g"), size: this.stty("size") };
  }

  /** What has been written to the terminal since the last call. */
  received() {
    const chunk = Buffer.alloc(1 << 16);
    let all = "";
    for (;;) {
      try {
        all += chunk.toString("latin1", 0, readSync(this.master, chunk));
      } catch (error) {
        if (error.code !== "EAGAIN") throw error;
        return all;
      }
    }
  }

  /** As if the user, or the terminal itself, had sent the bytes. */
  type(bytes) {
    writeSync(this.master, Buffer.from(bytes, "latin1"));
  }

  /**
   * Runs a program, and reads the terminal meanwhile, since a pty holds only a few kilobytes. `watch` is called again
   * and again with all that has been shown so far.
   */
  async run(argv, options, watch = () => {}) {
    let [shown, ended] = ["", false];
    const running = runAsync(argv, options).finally(() => {
      ended = true;
    });
    running.catch(() => {});
    for (; !ended; await Bun.sleep(1)) {
      shown += this.received();
      await watch(shown);
    }
    return { ...(await running), shown: shown + this.received() };
  }

  /** What has been typed and not read. It leaves the terminal raw. */
  unread() {
    this.stty("raw min 0 time 0");
    return run(["cat"], { stdin: this.fd }).out;
  }

  /** A command line that runs `argv` with this as /dev/tty, and on none of its streams. */
  controlling(argv) {
    // A session leader takes the first terminal that it opens.
    return ["sh", "-c", ': <"$0"; exec "$@"', this.path, ...argv];
  }

  [Symbol.dispose]() {
    closeSync(this.fd);
    closeSync(this.master);
  }
}
