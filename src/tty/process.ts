// Where this process came from.
import { resolve } from "node:path";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { Fd } from "./platform";
import { rareCalls } from "./rare-calls";
import { STANDARD_STREAMS } from "./size";
import { isTerminal, variable } from "./system";

/** The package's directory; the standalone executable has none. */
export const PACKAGE_ROOT = Bun.isStandaloneExecutable ? undefined : encodeUtf8(resolve(import.meta.dir, "../.."));

/** The file that runs this program. */
export function ownPath(): Bytes {
  return PACKAGE_ROOT ? `${PACKAGE_ROOT}/bin/tput` : encodeUtf8(process.execPath);
}

/**
 * Whether a package launcher is waiting to put the terminal's modes back. Launchers announce themselves
 * in the environment. An interactive shell that one started inherits that too, but it makes each command
 * the leader of a new process group.
 */
export function launcherRestoresModes(): boolean {
  const launcher = variable("npm_config_user_agent");
  if (launcher === undefined || rareCalls?.getpgid(0) === process.pid) return false;
  // Bun watches only a terminal on stdout; Node watches all three streams.
  const watched = launcher.startsWith("bun/") ? [Fd.Stdout] : STANDARD_STREAMS;
  return watched.some(isTerminal);
}
