// Ends a run that failed.
import { failureOf } from "../messages/failure";
import type { Session } from "../session/session";
import { Status } from "../session/status";
import { type Bytes, toArray } from "../terminfo/bytes";
import { writtenSummary } from "../terminfo/summary-table";
import { Errno, Fd, Signal } from "../tty/platform";
import { actOn } from "../tty/signals";
import { SystemError, writeAll } from "../tty/system";

/** What a shell reports for a process that SIGPIPE killed. */
const CLOSED_PIPE_STATUS = 141;

/** What earlier commands wrote comes before the message. A failure to write it is the earlier failure. */
function firstFailure(error: unknown, session: Session | undefined): unknown {
  try {
    session?.out.flush();
    return error;
  } catch (writeFailure) {
    return writeFailure;
  }
}

/** Goes by the bare words, since they may not have parsed. In `sgr reset` and `--describe reset` it is a parameter. */
function asksForReset(words: readonly Bytes[]): boolean {
  const takesWord = (word = ""): boolean =>
    ["-T", "--term", "--describe", "--list", "title"].includes(word) ||
    Boolean(writtenSummary(word)?.parameters.length);
  return words.some((word, index) => word === "reset" && !takesWord(words[index - 1]));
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
