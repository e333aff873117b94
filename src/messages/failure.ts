// What any error comes to: an exit status and the text for standard error.
import { errorStatus, Refusal, Status } from "../session/status";
import type { Store } from "../store/store";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { TputError } from "../terminfo/error";
import { printable } from "../terminfo/escape";
import { SystemError } from "../tty/system";
import { refusalFor, textOf } from "./refusal";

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
  return refusalFor(error, asked && hints?.terminalHint(asked.store, asked.termName));
}

export async function failureOf(error: unknown, asked: Asked | undefined): Promise<{ status: number; message: Bytes }> {
  const refusal = await asRefusal(error, asked);
  return { status: refusal.status, message: textOf(refusal) };
}
