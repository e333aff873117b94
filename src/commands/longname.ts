import { builtinsAnswerProbes, unknownTerminal } from "../store/store";
import type { Handler, Session } from "./session";
import { Status } from "./status";

export function longnameHandler(session: Session): Handler {
  const { name, entry, builtin } = session.open();
  const answers = builtin === undefined || builtinsAnswerProbes();
  return () => {
    if (answers) session.out.append(entry.longName);
    else if (!session.settings.quiet) throw unknownTerminal(name);
    return Status.Ok;
  };
}
