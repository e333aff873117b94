import { Keyboard } from "../sequences/keys";
import { answering, deadlineOf } from "../session/questions";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { type Conversation, converse } from "../tty/conversation";

/** Escape starts many keys' sequences, so by itself it counts only after a pause. */
const AFTER_FIRST_BYTE_MS = 50;
/** Once a sequence is under way, a slow line may take this long over the next byte. */
const WITHIN_SEQUENCE_MS = 200;

async function readKey(conversation: Conversation, keyboard: Keyboard, deadline: number): Promise<Bytes | undefined> {
  let bytes = await conversation.nextByte(deadline);
  while (bytes !== undefined) {
    const name = keyboard.name(bytes);
    if (name !== undefined) return name;
    const pause = bytes.length === 1 && bytes < " " ? AFTER_FIRST_BYTE_MS : WITHIN_SEQUENCE_MS;
    const next = await conversation.nextByte(performance.now() + pause);
    if (next === undefined) return keyboard.finalName(bytes);
    bytes += next;
  }
  return undefined;
}

export function bind(session: Session): Handler {
  const keyboard = new Keyboard(session.entry);
  const waitForKey = (): Promise<Bytes> => {
    // What earlier commands wrote is what the user is answering.
    session.out.flush();
    session.windowChanges++;
    const deadline = deadlineOf(session, Number.POSITIVE_INFINITY);
    return converse(deadline, (conversation) => readKey(conversation, keyboard, deadline));
  };
  // Even under --quiet no key is a failure, or a loop that reads keys would spin.
  return answering(session, waitForKey, Status.Absent);
}
