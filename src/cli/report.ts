// Turns an error into a message and an exit status.
import { terminalHint } from "../commands/lookup/terminal-names";
import type { Session } from "../commands/session";
import { errorStatus, Refusal, Status } from "../commands/status";
import { encodeUtf8 } from "../terminfo/bytes";
import { TputError, type TputErrorCode } from "../terminfo/error";
import { printable } from "../terminfo/escape";
import { writeError } from "../tty/output";
import { Errno } from "../tty/platform";
import { rare, SystemError } from "../tty/system";

/** What a shell reports for a process that SIGPIPE killed. */
const CLOSED_PIPE_STATUS = 141;

const STATUS_BY_CODE: Record<TputErrorCode, Status> = {
  NO_TERM: Status.Usage,
  UNKNOWN_TERMINAL: Status.UnknownTerminal,
  DAMAGED_ENTRY: Status.UnknownTerminal,
  UNKNOWN_CAPABILITY: Status.UnknownCapability,
  BAD_PARAMETER: Status.UnknownCapability,
  TOO_LARGE: Status.UnknownCapability,
};

function asRefusal(error: unknown, session: Session | undefined): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof SystemError) return new Refusal(errorStatus(error.errno), error.message);
  if (error instanceof TputError) {
    const hint = error.code === "UNKNOWN_TERMINAL" && session ? terminalHint(session) : undefined;
    return new Refusal(STATUS_BY_CODE[error.code], error.message, hint);
  }
  return new Refusal(Status.Highest, `internal error: ${printable(encodeUtf8(String(error)))}`);
}

/** What earlier commands wrote comes before the message. A failure to write it is the earlier failure. */
function firstFailure(error: unknown, session: Session | undefined): unknown {
  try {
    session?.out.flush();
    return error;
  } catch (writeFailure) {
    return writeFailure;
  }
}

export function report(error: unknown, session: Session | undefined): number {
  const failure = firstFailure(error, session);
  if (failure instanceof SystemError && failure.errno === Errno.EPIPE) {
    rare().dieOfClosedPipe();
    return CLOSED_PIPE_STATUS;
  }
  const { message, hint, status } = asRefusal(failure, session);
  writeError(`tput: ${message}\n${hint ? `${hint}\n` : ""}`);
  return status;
}
