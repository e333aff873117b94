// The status and the words for a failure, for the engine and the native front alike.
import { Refusal, Status } from "../session/status";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import type { TputError } from "../terminfo/error";

function statusOf({ code }: TputError): Status {
  if (code === "NO_TERM") return Status.Usage;
  return code === "UNKNOWN_TERMINAL" || code === "DAMAGED_ENTRY" ? Status.UnknownTerminal : Status.UnknownCapability;
}

export function refusalFor(error: TputError, hint: string | undefined): Refusal {
  return new Refusal(statusOf(error), error.message, hint);
}

/** What goes to standard error. */
export function textOf(refusal: Refusal): Bytes {
  return encodeUtf8(`tput: ${refusal.message}\n${refusal.hint ? `${refusal.hint}\n` : ""}`);
}
