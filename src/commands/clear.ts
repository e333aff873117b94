import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";

export function bind(session: Session): Handler {
  const { entry, settings } = session;
  const screen = entry.string("clear");
  const scrollback = settings.keepScrollback ? undefined : entry.string("E3");
  const strings = [screen, scrollback].filter((string) => string !== undefined);
  const proportional = strings.some((string) => string.includes("*"));
  return () => {
    if (screen === undefined && settings.quiet) return Status.Ok;
    const affectedLines = proportional ? session.measure("lines").value : 1;
    for (const string of strings) session.write(string, { all: true, affectedLines });
    return screen === undefined ? Status.Usage : Status.Ok;
  };
}
