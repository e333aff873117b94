// `-S`: commands from standard input.
import type { Session } from "../session/session";
import { SystemError } from "../tty/system";
import { Handlers } from "./handlers";
import { standardInput } from "./input";
import { LineReader } from "./lines";
import { onLine, Tally } from "./tally";

class Batch {
  readonly lines: LineReader;
  readonly tally = new Tally();
  private readonly session: Session;
  private readonly handlers: Handlers;

  constructor(session: Session) {
    this.session = session;
    this.handlers = new Handlers(session);
    this.lines = new LineReader(
      standardInput(() => {
        // A coprocess must have its answer before we wait for its next command.
        session.out.flush();
        session.windowChanges++;
      }),
    );
  }

  /** Runs commands until the input ends, or until one has to be waited for. A promise for each would be far slower. */
  runUntilWait(): Promise<void> | undefined {
    const { lines, handlers } = this;
    const { words } = lines;
    do {
      while (!words.done) {
        const handler = handlers.find(words);
        if (!handler) return handlers.learn(words.text());
        words.next++;
        const status = handler(words);
        if (typeof status !== "number") return status.then((settled) => this.note(settled));
        this.note(status);
      }
    } while (lines.next());
    return undefined;
  }

  private note(status: number): void {
    this.session.out.flushIfFull();
    this.tally.note(status, this.lines.number);
  }
}

export async function runBatch(session: Session): Promise<number> {
  session.requireTerminal();
  const batch = new Batch(session);
  try {
    for (let wait = batch.runUntilWait(); wait; wait = batch.runUntilWait()) await wait;
    return batch.tally.status;
  } catch (error) {
    if (error instanceof Error && !(error instanceof SystemError))
      error.message = onLine(error.message, batch.lines.number);
    throw error;
  }
}
