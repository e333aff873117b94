// Flags and numbers.
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { type Dimension, printedSize } from "../tty/size-rules";

export function flagHandler(value: boolean | undefined): Handler {
  return () => (value ? Status.Ok : Status.Absent);
}

function sizeReader(session: Session, dimension: Dimension): () => number {
  let measuredAt = -1;
  let size = 0;
  return () => {
    if (measuredAt === session.windowChanges) return size;
    size = printedSize(session.measure(dimension), session.usesEnvironment, session.settings.quiet ?? false);
    measuredAt = session.windowChanges;
    return size;
  };
}

export function numberHandler(session: Session, name: Bytes, value = -1): Handler {
  const read = name === "cols" || name === "lines" ? sizeReader(session, name) : () => value;
  return (words) => {
    session.out.appendDecimal(read());
    session.endLine(words);
    return Status.Ok;
  };
}
