import { resolve, unknownWord } from "../commands/resolve";
import type { Session } from "../session/session";
import { Status } from "../session/status";
import { Words } from "../session/words";
import type { Bytes } from "../terminfo/bytes";

/** Runs commands until one fails. Stray words from the index `lenientFrom` on, which follow `--`, are passed over. */
export async function runOperands(session: Session, operands: readonly Bytes[], lenientFrom: number): Promise<number> {
  const words = Words.of(operands);
  while (!words.done) {
    const at = words.next;
    const word = words.take();
    const handler = await resolve(session, word);
    if (!handler && (at === 0 || at < lenientFrom)) throw await unknownWord(session, word);
    const status = handler ? await handler(words) : Status.Ok;
    if (status !== Status.Ok) return status;
    session.out.flushIfFull();
  }
  return Status.Ok;
}
