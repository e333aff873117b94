// What a word names, for the engine and the native front alike.
import type { Bytes } from "../terminfo/bytes";
import type { Capability, Entry } from "../terminfo/entry";
import { absentExtension } from "../terminfo/extended";
import { type Command, findCommand } from "./registry";

/** At most one of the two is there. */
export interface Meaning {
  readonly command: Command | undefined;
  readonly capability: Capability | undefined;
}

/** Under `--quiet`, a well-known extension that this entry lacks is absent, not misspelt. */
export function meaningOf(word: Bytes, entry: Entry, quiet: boolean): Meaning {
  const command = findCommand(word);
  if (command && !command.yields) return { command, capability: undefined };
  const capability = entry.find(word);
  if (capability && capability.name === "clear") return { command: findCommand("clear"), capability: undefined };
  if (capability) return { command: undefined, capability };
  return { command, capability: quiet ? absentExtension(word) : undefined };
}

export function hasMeaning(word: Bytes, entry: Entry, quiet: boolean): boolean {
  const { command, capability } = meaningOf(word, entry, quiet);
  return command !== undefined || capability !== undefined;
}
