import { Stripper } from "../sequences/stripper";
import type { Handler, Session } from "../session/session";
import { Refusal, Status } from "../session/status";
import { CHUNK_BYTES } from "../terminfo/bytes";
import { writeOutput } from "../tty/output";
import { readInput } from "../tty/system";

export function bind(session: Session): Handler {
  if (session.settings.batch) throw new Refusal(Status.Usage, "strip and -S cannot share standard input");
  return () => {
    const stripper = new Stripper();
    const chunk = new Uint8Array(CHUNK_BYTES);
    session.out.flush();
    for (let count = readInput(chunk); count > 0; count = readInput(chunk)) {
      writeOutput(chunk.subarray(0, stripper.strip(chunk, count)));
    }
    return Status.Ok;
  };
}
