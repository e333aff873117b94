import type { Bytes } from "../terminfo/bytes";
import type { Capability } from "../terminfo/entry";
import { capabilityHandler } from "./capability";
import type { Handler, Session } from "./session";

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** A link of this name to the program runs the command. */
  readonly linkable: boolean;
  readonly bind: (session: Session) => Handler;
}

/** Every command that is not a capability. Their code loads only when they run. */
export const COMMANDS: readonly Command[] = [
  {
    name: "clear",
    summary: "clear the screen and the scrollback",
    linkable: true,
    bind: (session) => (require("./clear") as typeof import("./clear")).clearHandler(session),
  },
  {
    name: "init",
    summary: "set the terminal up for use",
    linkable: true,
    bind: (session) => (require("./init") as typeof import("./init")).initHandler(session, "init"),
  },
  {
    name: "reset",
    summary: "make the modes sane and reset the terminal",
    linkable: true,
    bind: (session) => (require("./init") as typeof import("./init")).initHandler(session, "reset"),
  },
  {
    name: "longname",
    summary: "print the terminal's full name",
    linkable: false,
    bind: (session) => (require("./longname") as typeof import("./longname")).longnameHandler(session),
  },
];

export function findCommand(name: Bytes): Command | undefined {
  return COMMANDS.find((command) => command.name === name);
}

/** Under `--quiet`, a well-known extended name that this entry lacks is absent, not misspelt. */
function findCapability(session: Session, word: Bytes): Capability | undefined {
  const found = session.entry.find(word);
  if (found || !session.settings.quiet) return found;
  return (require("../terminfo/extended") as typeof import("../terminfo/extended")).absentExtended(word);
}

/** The handler for a command or a capability, by any of its names. */
export function resolve(session: Session, word: Bytes): Handler | undefined {
  const named = findCommand(word);
  if (named) return named.bind(session);
  const capability = findCapability(session, word);
  if (!capability) return undefined;
  if (capability.name === "clear") return resolve(session, capability.name);
  return capabilityHandler(session, capability, (next) => Boolean(findCommand(next) ?? findCapability(session, next)));
}
