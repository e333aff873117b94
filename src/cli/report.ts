// Ends a run that failed.
import { findCommand } from "../commands/registry";
import { failureOf } from "../messages/failure";
import { OPTIONS } from "../session/options";
import type { Session } from "../session/session";
import { Status } from "../session/status";
import { type Bytes, toArray } from "../terminfo/bytes";
import { writtenSummary } from "../terminfo/summary-table";
import { Errno, Fd, Signal } from "../tty/platform";
import { actOn } from "../tty/signals";
import { SystemError, writeAll } from "../tty/system";
import { CLOSED_PIPE_STATUS } from "../tty/write-failure";

/** What earlier commands wrote comes before the message. A failure to write it is the earlier failure. */
function firstFailure(error: unknown, session: Session | undefined): unknown {
  try {
    session?.out.flush();
    return error;
  } catch (writeFailure) {
    return writeFailure;
  }
}

/** How many of the words after an option, a command or a capability are its own. */
function wordsTakenBy(word: Bytes): number {
  const option = OPTIONS.find(({ short, long }) => word === `--${long}` || (short && word === `-${short}`));
  if (option) return option.value ? 1 : 0;
  // After a capability's first parameter, a command's name starts that command.
  return findCommand(word)?.parameters?.length ?? Math.min(writtenSummary(word)?.parameters.length ?? 0, 1);
}

/** Goes by the bare words, since they may not have parsed. In `sgr reset` and `--describe reset` it is a parameter. */
function asksForReset(words: readonly Bytes[]): boolean {
  for (let at = 0; at < words.length; at += 1 + wordsTakenBy(words[at] as Bytes)) {
    if (words[at] === "reset") return true;
  }
  return false;
}

/** `words` are the program's name and its arguments. Gives the exit status. */
export async function report(error: unknown, session: Session | undefined, words: readonly Bytes[]): Promise<number> {
  const cause = firstFailure(error, session);
  if (cause instanceof SystemError && cause.errno === Errno.EPIPE) {
    actOn(Signal.SIGPIPE);
    return CLOSED_PIPE_STATUS;
  }
  const { status, message } = await failureOf(cause, session);
  const neverBegan = status === Status.Usage || status === Status.UnknownTerminal;
  if (neverBegan && asksForReset(words)) (await import("../commands/init")).repairModes(words.includes("--soft"));
  writeAll(Fd.Stderr, toArray(message));
  return status;
}
