import { resolve, unknownWord } from "../commands/resolve";
import type { Handler, Session } from "../session/session";
import type { Words } from "../session/words";
import { type Bytes, toArray } from "../terminfo/bytes";
import { remembering } from "./remember";

/** A power of two. */
const RECENT_SLOTS = 1024;

interface Known {
  readonly word: Uint8Array;
  readonly handler: Handler;
}

/** Finds a word's handler, without making a string of a word that it has met lately. */
export class Handlers {
  private readonly session: Session;
  private readonly known = new Map<Bytes, Known>();
  private readonly recent = new Array<Known | undefined>(RECENT_SLOTS).fill(undefined);

  constructor(session: Session) {
    this.session = session;
  }

  /** The handler for the word under the cursor, if `learn` has met it. */
  find(words: Words): Handler | undefined {
    const slot = words.hash() & (RECENT_SLOTS - 1);
    let found = this.recent[slot];
    if (found === undefined || !words.equals(found.word)) {
      found = this.known.get(words.text());
      this.recent[slot] = found;
    }
    return found?.handler;
  }

  async learn(word: Bytes): Promise<void> {
    const resolved = await resolve(this.session, word);
    if (!resolved) throw await unknownWord(this.session, word);
    const handler = resolved.repeatable ? remembering(resolved, this.session.out) : resolved;
    this.known.set(word, { word: toArray(word), handler });
  }
}
