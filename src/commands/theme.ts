import { answering, askTheme } from "../session/questions";
import type { Handler, Session } from "../session/session";

export function bind(session: Session): Handler {
  return answering(session, () => askTheme(session));
}
