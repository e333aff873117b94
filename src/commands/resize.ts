import { positionIn, QUERIES } from "../sequences/replies";
import { answering, ask } from "../session/queries";
import type { Handler, Session } from "../session/session";
import { Line } from "../tty/line";

/** The query moves the cursor this far, so a reply that is as large only echoes it. */
const NO_SCREEN_IS_AS_LARGE = 9999;

export function bind(session: Session): Handler {
  return answering(session, async () => {
    const corner = positionIn(await ask(session, "cursor", QUERIES.size));
    if (!corner || Math.max(corner.row, corner.column) >= NO_SCREEN_IS_AS_LARGE) return undefined;
    const errno = Line.use((line) => line.setSize({ lines: corner.row, cols: corner.column }));
    session.windowChanges++;
    return errno ? undefined : "";
  });
}
