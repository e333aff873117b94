import type { Bytes } from "../terminfo/bytes";
import { resolve } from "./registry";
import type { Session } from "./session";
import { Status } from "./status";
import { Words } from "./words";

/** Runs commands until one fails. Stray words from the index `lenientFrom` on, which follow `--`, are passed over. */
export function runOperands(session: Session, operands: readonly Bytes[], lenientFrom: number): number {
  session.open();
  const words = Words.of(operands);
  while (!words.done) {
    const at = words.next++;
    const word = operands[at] as Bytes;
    const handler = resolve(session, word);
    if (!handler && (at === 0 || at < lenientFrom)) {
      throw (require("./mistakes") as typeof import("./mistakes")).unknownCapability(session.entry, word);
    }
    const status = handler?.(words) ?? Status.Ok;
    if (status !== Status.Ok) return status;
    session.out.flushIfFull();
  }
  return Status.Ok;
}
