import { obstacle } from "../sequences/quirks";
import { linkSequence, percentEncoded, withoutControls } from "../sequences/text";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import { variable } from "../tty/environment";

export function bind(session: Session): Handler {
  const hasLinks = obstacle("links", session.termName, session.entry, variable) === undefined;
  return (words) => {
    const url = words.take();
    const text = withoutControls(words.done ? url : words.take());
    session.out.append(hasLinks && url ? linkSequence(percentEncoded(url), text) : text);
    return Status.Ok;
  };
}
