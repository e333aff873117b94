import { onLine } from "../batch/tally";
import { COMMAND_NAMES } from "../commands/registry";
import { Refusal } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";

/** A word that names no command. `line` is that of `-S`. */
export class UnknownWord extends Error {
  private readonly entry: Entry;
  private readonly word: Bytes;
  private readonly line: number | undefined;

  constructor(entry: Entry, word: Bytes, line: number | undefined) {
    super("unknown word");
    this.entry = entry;
    this.word = word;
    this.line = line;
  }

  /** The messages are loaded only now, since setting up their tables would add a tenth to every call. */
  async refusal(): Promise<Refusal> {
    const mistakes = await import("../messages/mistakes");
    const { status, message, hint } = mistakes.unknownCapability(this.entry, this.word, COMMAND_NAMES);
    return new Refusal(status, this.line === undefined ? message : onLine(message, this.line), hint);
  }
}
