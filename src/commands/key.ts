import { Keyboard } from "../sequences/keys";
import { hasSingleBytes } from "../sequences/locale";
import { readKey } from "../session/keys";
import { answering, deadlineOf } from "../session/queries";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { converse } from "../tty/conversation";
import { characterLocale } from "../tty/environment";

export function bind(session: Session): Handler {
  const keyboard = new Keyboard(session.entry, hasSingleBytes(characterLocale()));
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
