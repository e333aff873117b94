// The engine: arguments in, exit status out. bin/tput runs it for whatever the cache cannot answer.
import { run } from "./cli/run";
import { commandArguments } from "./tty/environment";
import { libc } from "./tty/libc";
import { keepModesOnSignals } from "./tty/signals";

// The front passes on the name that it was called by, which may be that of a link.
const calledAs = process.env._TPUT_ARGV0 ?? process.argv0;

keepModesOnSignals();
const status = await run(calledAs.slice(calledAs.lastIndexOf("/") + 1), commandArguments());
// Bun's own exit puts the terminal's modes back, which would undo `reset`.
if (libc) libc._exit(status);
else process.exit(status);
