// Where this process came from.
import { resolve } from "node:path";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { rareCalls } from "./rare-calls";
import { variable } from "./system";

/** The package's directory; the standalone executable has none. */
export const PACKAGE_ROOT = Bun.isStandaloneExecutable ? undefined : encodeUtf8(resolve(import.meta.dir, "../.."));

/** The file that runs this program. */
export function ownPath(): Bytes {
  return PACKAGE_ROOT ? `${PACKAGE_ROOT}/bin/tput` : encodeUtf8(process.execPath);
}

/**
 * Package launchers announce themselves in the environment. An interactive shell that one of them
 * started inherits that too, but it makes each command the leader of a new process group.
 */
export function startedByLauncher(): boolean {
  return variable("npm_config_user_agent") !== undefined && rareCalls?.getpgid(0) !== process.pid;
}
