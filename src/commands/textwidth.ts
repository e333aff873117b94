import { textWidth } from "../sequences/width";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";

export function bind(session: Session): Handler {
  return (words) => {
    session.out.appendDecimal(textWidth(words.take()));
    session.endLine(words);
    return Status.Ok;
  };
}
