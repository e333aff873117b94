// `background` and `foreground`.
import { colourIn, QUERIES } from "../sequences/replies";
import { answering, ask } from "../session/queries";
import type { Handler, Session } from "../session/session";
import { hexOf } from "../terminfo/colour";

export function bind(session: Session, name: string): Handler {
  const layer = name === "background" ? name : "foreground";
  return answering(session, async () => {
    const colour = colourIn(await ask(session, "colours", QUERIES[layer]), layer);
    return colour && hexOf(colour);
  });
}
