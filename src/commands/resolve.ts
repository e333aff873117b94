// From a word to the handler that runs it.
import type { Handler, Session } from "../session/session";
import type { Refusal } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import type { Capability } from "../terminfo/entry";
import { absentExtension } from "../terminfo/extended";
import { flagHandler, numberHandler } from "./capability";
import { COMMANDS, type Command, findCommand } from "./registry";
import { stringHandler } from "./string-capability";

/** What a word names. Under `--quiet`, a well-known extension that this entry lacks is absent, not misspelt. */
export function meaningOf(session: Session, word: Bytes): Command | Capability | undefined {
  const command = findCommand(word);
  if (command && !command.yields) return command;
  const capability = session.entryIfAny.find(word);
  if (capability?.name === "clear") return findCommand("clear");
  return capability ?? command ?? (session.settings.quiet ? absentExtension(word) : undefined);
}

/** The handler for a command or a capability, by any of its names. Throws if it needs a terminal that is unknown. */
export async function resolve(session: Session, word: Bytes): Promise<Handler | undefined> {
  const meaning = meaningOf(session, word);
  if (!(meaning && "load" in meaning && meaning.anyTerminal)) session.requireTerminal();
  if (!meaning) return undefined;
  if ("load" in meaning) return (await meaning.load()).bind(session, meaning.name);
  if (meaning.type === "boolean") return flagHandler(meaning.value);
  if (meaning.type === "number") return numberHandler(session, meaning.name, meaning.value);
  const warnings = session.settings.verbose ? await import("../messages/mistakes") : undefined;
  return stringHandler(session, meaning, (next) => meaningOf(session, next) !== undefined, warnings);
}

export async function unknownWord(session: Session, word: Bytes): Promise<Refusal> {
  return (await import("../messages/mistakes")).unknownCapability(session.entry, word, COMMANDS);
}
