// Where this process came from.
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { variable } from "./environment";
import { rareLibc } from "./libc";
import { Fd, STANDARD_STREAMS } from "./platform";
import { isTerminal } from "./system";

function ancestor(path: string, generations: number): Bytes {
  return encodeUtf8(path.split("/").slice(0, -generations).join("/"));
}

/** The front, which is the file that users run, and a file that changes with each version of the engine. */
export function ownFiles(): { front: Bytes; engine: Bytes } {
  if (Bun.isStandaloneExecutable) {
    // The engine's own path has its links resolved, so under a libexec that is a link only the front knows the prefix.
    const front = variable("_TPUT_FRONT") || `${ancestor(process.execPath, 3)}/bin/tput`;
    return { front, engine: encodeUtf8(process.execPath) };
  }
  const root = ancestor(import.meta.dir, 2);
  return { front: `${root}/bin/tput`, engine: `${root}/package.json` };
}

/**
 * Whether a package launcher is waiting to put the terminal's modes back. Launchers announce themselves
 * in the environment. An interactive shell that one started inherits that too, but it makes each command
 * the leader of a new process group.
 */
export function launcherRestoresModes(): boolean {
  const launcher = variable("npm_config_user_agent");
  if (launcher === undefined || rareLibc().getpgid(0) === process.pid) return false;
  // Bun watches only a terminal on stdout; Node watches all three streams.
  const watched = launcher.startsWith("bun/") ? [Fd.Stdout] : STANDARD_STREAMS;
  return watched.some(isTerminal);
}
