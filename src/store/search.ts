import type { Bytes } from "../terminfo/bytes";
import { MAX_ENTRY_BYTES } from "../terminfo/decode";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import type { Machine } from "./machine";
import { entryFolders, isEntryName, isInline, searchPath } from "./search-path";

export const INLINE_ORIGIN = "$TERMINFO";

interface Damage {
  readonly origin: Bytes;
  readonly reason: string;
}

/** The search for one name in the database, with what it met on the way. */
export class Search {
  readonly paths: Bytes[] = [];
  readonly damage: Damage[] = [];
  entry: Entry | undefined = undefined;
  /** The entry's file, or `INLINE_ORIGIN`. */
  origin: Bytes | undefined = undefined;

  constructor(name: Bytes, machine: Machine) {
    if (!isEntryName(name)) return;
    const folders = entryFolders(name);
    for (const place of searchPath(machine.variable)) {
      if (isInline(place)) this.tryInline(place, name);
      else for (const folder of folders) if (!this.entry) this.tryFile(`${place}/${folder}/${name}`, machine);
      if (this.entry) return;
    }
  }

  private tryFile(path: Bytes, machine: Machine): void {
    this.paths.push(path);
    this.attempt(path, () => {
      // One byte past the limit lets the decoder see that a file is too large.
      const content = machine.read(path, MAX_ENTRY_BYTES + 1);
      return content === undefined ? undefined : new Entry(content);
    });
  }

  private tryInline(place: Bytes, name: Bytes): void {
    const digits = place.slice("hex:".length);
    const content = place.startsWith("hex:") ? Buffer.from(digits, "hex") : Buffer.from(digits, "base64");
    this.attempt(INLINE_ORIGIN, () => {
      const entry = new Entry(content.toString("latin1"));
      return entry.names.includes(name) ? entry : undefined;
    });
  }

  /** Takes the entry that `open` gives, or notes why it could not. */
  private attempt(origin: Bytes, open: () => Entry | undefined): void {
    try {
      this.entry = open();
      if (this.entry) this.origin = origin;
    } catch (error) {
      if (!(error instanceof TputError)) throw error;
      this.damage.push({ origin, reason: error.message });
    }
  }
}
