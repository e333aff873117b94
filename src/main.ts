import { run } from "./cli/run";
import { type Bytes, encodeUtf8 } from "./terminfo/bytes";
import { system, variable } from "./tty/system";

function commandLineArguments(): Bytes[] {
  const args = process.argv.slice(2);
  // Bun decodes arguments as UTF-8, and replaces the bytes that are not.
  const damaged = args.some((arg) => arg.includes("\ufffd"));
  const raw = damaged && (require("./cli/arguments") as typeof import("./cli/arguments")).rawArguments(args.length);
  return raw || args.map(encodeUtf8);
}

/** Bun resolves a link to a script, so bin/tput passes on the name that it was called by. */
function programName(): string {
  const path = Bun.isStandaloneExecutable ? process.argv0 : (process.env._TPUT_ARGV0 ?? "");
  return path.slice(path.lastIndexOf("/") + 1);
}

// Bun starts in / so that it reads nothing from the caller's directory. Relative paths need that directory back.
const callerDirectory = variable("PWD");
if (callerDirectory) system.changeDirectory(callerDirectory);

const status = run(programName(), commandLineArguments());
if (typeof status === "number") system.exit(status);
else status.then(system.exit);
