// From a word to the handler that runs it.
import type { Handler, Session } from "../session/session";
import type { Refusal } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { flagHandler, numberHandler } from "./capability";
import { LOADERS } from "./loaders";
import { hasMeaning, meaningOf } from "./meaning";
import { COMMAND_NAMES } from "./registry";
import { stringHandler } from "./string-capability";

/** The handler for a command or a capability, by any of its names. Throws if it needs a terminal that is unknown. */
export async function resolve(session: Session, word: Bytes): Promise<Handler | undefined> {
  const entry = session.entryIfAny;
  const quiet = session.settings.quiet ?? false;
  const { command, capability } = meaningOf(word, entry, quiet);
  if (!command?.anyTerminal) session.requireTerminal();
  if (command) return (await LOADERS[command.name]?.())?.bind(session, command.name);
  if (!capability) return undefined;
  if (capability.type === "boolean") return flagHandler(capability.value);
  if (capability.type === "number") return numberHandler(session, capability.name, capability.value);
  const warnings = session.settings.verbose ? await import("../messages/mistakes") : undefined;
  return stringHandler(session, capability, (next) => hasMeaning(next, entry, quiet), warnings);
}

export async function unknownWord(session: Session, word: Bytes): Promise<Refusal> {
  return (await import("../messages/mistakes")).unknownCapability(session.entry, word, COMMAND_NAMES);
}
