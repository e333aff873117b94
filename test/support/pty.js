// Real pseudo-terminals. Their modes are set and read with stty, which shares no code with the program.
import { dlopen } from "bun:ffi";
import { closeSync, constants, openSync, readSync } from "node:fs";
import { run, words } from "./run.js";

const { symbols: libc } = dlopen("libc.so.6", {
  unlockpt: { args: ["i32"], returns: "i32" },
  ptsname: { args: ["i32"], returns: "cstring" },
});

export class Pty {
  constructor(settings = "rows 40 cols 100") {
    this.master = openSync("/dev/ptmx", constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
    libc.unlockpt(this.master);
    this.path = String(libc.ptsname(this.master));
    this.fd = openSync(this.path, constants.O_RDWR | constants.O_NOCTTY);
    this.stty(settings);
  }

  stty(settings) {
    return run(["stty", "-F", this.path, ...words(settings)]).out.trim();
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
