// What any error comes to: an exit status and the text for standard error.
import { errorStatus, Refusal, Status } from "../session/status";
import type { Store } from "../store/store";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { TputError, type TputErrorCode } from "../terminfo/error";
import { printable } from "../terminfo/escape";
import { SystemError } from "../tty/system";

const STATUS_BY_CODE: Record<TputErrorCode, Status> = {
  NO_TERM: Status.Usage,
  UNKNOWN_TERMINAL: Status.UnknownTerminal,
  DAMAGED_ENTRY: Status.UnknownTerminal,
  UNKNOWN_CAPABILITY: Status.UnknownCapability,
  BAD_PARAMETER: Status.UnknownCapability,
  TOO_LARGE: Status.UnknownCapability,
};

/** The terminal that a call was for. */
interface Asked {
  readonly store: Store;
  readonly termName: Bytes;
}

async function asRefusal(error: unknown, asked: Asked | undefined): Promise<Refusal> {
  if (error instanceof Refusal) return error;
  if (error instanceof SystemError) return new Refusal(errorStatus(error.errno), error.message);
  if (!(error instanceof TputError)) {
    return new Refusal(Status.Highest, `internal error: ${printable(encodeUtf8(String(error)))}`);
  }
  const hints = error.code === "UNKNOWN_TERMINAL" && asked ? await import("./terminal-hint") : undefined;
  return new Refusal(
    STATUS_BY_CODE[error.code],
    error.message,
    asked && hints?.terminalHint(asked.store, asked.termName),
  );
}

export async function failureOf(error: unknown, asked: Asked | undefined): Promise<{ status: number; message: Bytes }> {
  const { status, message, hint } = await asRefusal(error, asked);
  return { status, message: encodeUtf8(`tput: ${message}\n${hint ? `${hint}\n` : ""}`) };
}
