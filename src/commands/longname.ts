import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";

export function bind(session: Session): Handler {
  const found = session.store.probe(session.termName);
  return () => {
    if (found) session.out.append(found.entry.longName);
    else if (!session.settings.quiet) throw session.store.failure(session.termName);
    return Status.Ok;
  };
}
