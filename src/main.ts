import { answer, buffer, fill } from "./shortcut/answer";
import { libc } from "./tty/libc";

const STDOUT = 1;

/** Bun's own exit puts the terminal's modes back, which would undo `reset`. */
function exit(status: number): void {
  if (libc) libc._exit(status);
  else process.exit(status);
}

// Bun resolves a link to a script, so bin/tput passes on the name that it was called by.
const calledAs = Bun.isStandaloneExecutable ? process.argv0 : (process.env._TPUT_ARGV0 ?? "tput");
const programName = calledAs.slice(calledAs.lastIndexOf("/") + 1);
const args = process.argv.slice(2);

// Under another name this may be a link that stands for a command.
const output = programName.endsWith("tput") ? answer(args) : undefined;
const written = libc && output !== undefined && fill(output, 0xff) ? libc.write(STDOUT, buffer, output.length) : 0;
if (written === output?.length) exit(0);

const { run, writeRest } = require("./cli/run") as typeof import("./cli/run");
const status = output && written > 0 ? writeRest(output.slice(written)) : run(programName, args);
if (typeof status === "number") exit(status);
else status.then(exit);
