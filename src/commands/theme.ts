import { answering, askTheme } from "../session/queries";
import type { Handler, Session } from "../session/session";

export function bind(session: Session): Handler {
  return answering(session, () => askTheme(session));
}
