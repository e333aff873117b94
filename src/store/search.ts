import type { Bytes } from "../terminfo/bytes";
import { MAX_ENTRY_BYTES } from "../terminfo/decode";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { variable } from "../tty/environment";
import { Errno } from "../tty/platform";
import { readFile, system } from "../tty/system";
import { exists } from "./listing";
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
  entry: Entry | undefined;
  /** The entry's file, or `INLINE_ORIGIN`. */
  origin: Bytes | undefined;

  constructor(name: Bytes) {
    if (!isEntryName(name)) return;
    for (const place of searchPath(variable)) {
      if (isInline(place)) this.tryInline(place, name);
      else for (const folder of entryFolders(name)) if (!this.entry) this.tryFile(`${place}/${folder}/${name}`);
      if (this.entry) return;
    }
  }

  private tryFile(path: Bytes): void {
    this.paths.push(path);
    // One byte past the limit lets the decoder see that a file is too large.
    const content = readFile(path, MAX_ENTRY_BYTES + 1);
    if (typeof content === "string") this.accept(this.decode(content, path), path);
    else if (content !== Errno.ENOENT && content !== Errno.ENOTDIR) this.noteUnreadable(path, content);
  }

  /** A directory that cannot be searched, such as another user's home, says nothing about this name. */
  private noteUnreadable(path: Bytes, errno: number): void {
    if (!exists(path)) return;
    this.damage.push({ origin: path, reason: `it is not a readable regular file (${system.describe(errno)})` });
  }

  private tryInline(place: Bytes, name: Bytes): void {
    const content = Buffer.from(place.slice(4), place.startsWith("hex:") ? "hex" : "base64").toString("latin1");
    const entry = this.decode(content, INLINE_ORIGIN);
    if (entry?.names.includes(name)) this.accept(entry, INLINE_ORIGIN);
  }

  private accept(entry: Entry | undefined, origin: Bytes): void {
    this.entry = entry;
    this.origin = entry && origin;
  }

  private decode(content: Bytes, origin: Bytes): Entry | undefined {
    try {
      return new Entry(content);
    } catch (error) {
      if (!(error instanceof TputError)) throw error;
      this.damage.push({ origin, reason: error.message });
      return undefined;
    }
  }
}
