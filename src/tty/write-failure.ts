// What a failed write to standard output means, for the engine and the native front alike.
import { Errno } from "./platform";

export const CANNOT_WRITE = "cannot write to standard output";

/** What a shell reports for a process that SIGPIPE killed. */
export const CLOSED_PIPE_STATUS = 141;

/** `errno` is 0 after a write that worked. A script that closed standard output asked for no output. */
export function isWriteFailure(errno: number): boolean {
  return errno !== 0 && errno !== Errno.EBADF;
}
