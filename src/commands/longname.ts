import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import { TputError } from "../terminfo/error";

export function bind(session: Session): Handler {
  const found = session.store.probe(session.termName);
  return () => {
    if (!(found instanceof TputError)) session.out.append(found.entry.longName);
    else if (!session.settings.quiet) throw found;
    return Status.Ok;
  };
}
