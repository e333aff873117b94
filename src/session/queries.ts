// Sends the terminal a query, with the manners that the user's shell needs afterwards.
import { type Feature, obstacle } from "../sequences/quirks";
import { emulatorIn, endsWithCursorReport, QUERIES, type Theme, themeIn, typedAmong } from "../sequences/replies";
import type { Bytes } from "../terminfo/bytes";
import { type Conversation, converse } from "../tty/conversation";
import { Unanswered } from "../tty/device";
import { variable } from "../tty/environment";
import type { Handler, Session } from "./session";
import { Status } from "./status";

const DEFAULT_TIMEOUT_SECONDS = 1;
/** After a signal, a reply that is on its way is still collected, or else it would land in the shell. */
const GRACE_MS = 250;
/** No reply is nearly this long. */
const MOST_INPUT_BYTES = 4096;

export function deadlineOf({ settings }: Session, defaultSeconds: number): number {
  return performance.now() + 1000 * Number(settings.timeout ?? defaultSeconds);
}

async function exchange(conversation: Conversation, query: Bytes, deadline: number): Promise<Bytes | undefined> {
  if (conversation.hasInput()) throw new Unanswered("the user has typed ahead");
  conversation.send(query);
  let input = "";
  let until = deadline;
  while (!endsWithCursorReport(input) && input.length < MOST_INPUT_BYTES) {
    const byte = await conversation.nextByte(until);
    if (byte === undefined && performance.now() >= until) break;
    if (byte === undefined) until = Math.min(until, performance.now() + GRACE_MS);
    input += byte ?? "";
  }
  await conversation.giveBack(typedAmong(input));
  return endsWithCursorReport(input) ? input : undefined;
}

/** The terminal's replies to one of `QUERIES`. Throws `Unanswered`. */
export async function ask(session: Session, feature: Feature, query: Bytes): Promise<Bytes> {
  const reason = obstacle(feature, session.termName, session.entry, variable);
  if (reason) throw new Unanswered(reason);
  // What earlier commands wrote, such as a move of the cursor, must reach the terminal first.
  session.out.flush();
  const deadline = deadlineOf(session, DEFAULT_TIMEOUT_SECONDS);
  return converse(deadline, (conversation) => exchange(conversation, query, deadline));
}

export async function askEmulator(session: Session): Promise<Bytes | undefined> {
  return emulatorIn(await ask(session, "emulator", QUERIES.emulator));
}

/** Throws `Unanswered` only if `COLORFGBG` does not tell either. */
export async function askTheme(session: Session): Promise<Theme | undefined> {
  const colorfgbg = variable("COLORFGBG");
  try {
    return themeIn(await ask(session, "colours", QUERIES.colours), colorfgbg);
  } catch (error) {
    const fromVariable = error instanceof Unanswered && themeIn("", colorfgbg);
    if (fromVariable) return fromVariable;
    throw error;
  }
}

/** Makes the handler that prints what `find` gives, with a newline unless it is empty. `-v` says why there is nothing. */
export function answering(
  session: Session,
  find: () => Promise<Bytes | undefined>,
  unanswered: Status = session.settings.quiet ? Status.Ok : Status.Absent,
): Handler {
  return async (words) => {
    try {
      const answer = await find();
      if (answer === undefined) throw new Unanswered("the terminal did not say");
      session.out.append(answer);
      if (answer) session.endLine(words);
      return Status.Ok;
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      if (session.settings.verbose) session.warn(`no answer: ${error.message}`);
      return unanswered;
    }
  };
}
