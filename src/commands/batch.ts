// `-S`: commands from standard input.
import { type Bytes, toArray } from "../terminfo/bytes";
import { SystemError } from "../tty/system";
import { standardInput } from "./batch-input";
import { LineReader } from "./batch-lines";
import { resolve } from "./registry";
import type { Handler, Session } from "./session";
import { errorStatus, Status } from "./status";
import type { Words } from "./words";

/** A power of two. */
const RECENT_SLOTS = 1024;

interface Known {
  readonly word: Uint8Array;
  readonly handler: Handler;
}

/** Finds a word's handler, without making a string of a word that it has met lately. */
class Handlers {
  private readonly session: Session;
  private readonly known = new Map<Bytes, Known>();
  private readonly recent = new Array<Known | undefined>(RECENT_SLOTS).fill(undefined);

  constructor(session: Session) {
    this.session = session;
  }

  take(words: Words): Handler {
    const slot = words.hash() & (RECENT_SLOTS - 1);
    let found = this.recent[slot];
    if (found === undefined || !words.equals(found.word)) {
      found = this.learn(words.text());
      this.recent[slot] = found;
    }
    words.next++;
    return found.handler;
  }

  private learn(word: Bytes): Known {
    const met = this.known.get(word);
    if (met) return met;
    const handler = resolve(this.session, word);
    if (!handler)
      throw (require("./mistakes") as typeof import("./mistakes")).unknownCapability(this.session.entry, word);
    const known = { word: toArray(word), handler };
    this.known.set(word, known);
    return known;
  }
}

function countFailedLines(session: Session, lines: LineReader): number {
  const handlers = new Handlers(session);
  const { words } = lines;
  let failedLines = 0;
  while (lines.next()) {
    let failed = false;
    while (!words.done) {
      if (handlers.take(words)(words) !== Status.Ok) failed = true;
      session.out.flushIfFull();
    }
    if (failed) failedLines++;
  }
  return failedLines;
}

export function runBatch(session: Session): number {
  session.open();
  const lines = new LineReader(
    standardInput(() => {
      // A coprocess must have its answer before we wait for its next question.
      session.out.flush();
      session.reads++;
    }),
  );
  try {
    const failedLines = countFailedLines(session, lines);
    return failedLines === 0 ? Status.Ok : errorStatus(failedLines);
  } catch (error) {
    if (error instanceof Error && !(error instanceof SystemError)) error.message += ` on line ${lines.number}`;
    throw error;
  }
}
