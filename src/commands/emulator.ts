import { answering, askEmulator } from "../session/queries";
import type { Handler, Session } from "../session/session";

export function bind(session: Session): Handler {
  return answering(session, () => askEmulator(session));
}
