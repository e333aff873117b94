import { positionIn, QUERIES } from "../sequences/replies";
import { answering, ask } from "../session/queries";
import type { Handler, Session } from "../session/session";

export function bind(session: Session): Handler {
  return answering(session, async () => {
    const position = positionIn(await ask(session, "cursor", QUERIES.cursor));
    return position && `${position.row - 1} ${position.column - 1}`;
  });
}
