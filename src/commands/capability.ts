import type { Bytes } from "../terminfo/bytes";
import type { Capability } from "../terminfo/entry";
import type { Dimension } from "../tty/size";
import { remembering } from "./remember";
import type { Handler, Session } from "./session";
import { Status } from "./status";
import { StringCommand } from "./string-capability";

const NEWLINE = 0x0a;

/** With `-T`, a size that nothing states is -1. `--quiet` always gives a usable one. */
function sizeReader(session: Session, dimension: Dimension): () => number {
  let measuredAt = -1;
  let size = 0;
  return () => {
    if (measuredAt === session.reads) return size;
    const { value, source } = session.measure(dimension);
    size = source === "default" && !session.usesEnvironment && !session.settings.quiet ? -1 : value;
    measuredAt = session.reads;
    return size;
  };
}

function numberHandler({ out, settings }: Session, read: () => number): Handler {
  return (words) => {
    out.appendDecimal(read());
    if (!settings.forVariable || !words.done) out.appendByte(NEWLINE);
    return Status.Ok;
  };
}

/** `isCommand` tells a string's parameters from the command after them. */
export function capabilityHandler(
  session: Session,
  capability: Capability,
  isCommand: (word: Bytes) => boolean,
): Handler {
  if (capability.type === "string") {
    const command = new StringCommand(session, capability, isCommand);
    const handler: Handler = (words) => command.run(words);
    return session.settings.batch && command.repeatable ? remembering(handler, session.out) : handler;
  }
  if (capability.type === "boolean") return () => (capability.value ? Status.Ok : Status.Absent);
  const { name, value = -1 } = capability;
  return numberHandler(session, name === "cols" || name === "lines" ? sizeReader(session, name) : () => value);
}
