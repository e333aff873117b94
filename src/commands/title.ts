import { obstacle } from "../sequences/quirks";
import { titleSequence, withoutControls } from "../sequences/text";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import { variable } from "../tty/environment";

export function bind(session: Session): Handler {
  const hasTitle = obstacle("title", session.termName, session.entry, variable) === undefined;
  return (words) => {
    const text = withoutControls(words.take());
    if (hasTitle) session.out.append(titleSequence(text));
    return hasTitle || session.settings.quiet ? Status.Ok : Status.Absent;
  };
}
