import { ALIGNMENTS, fitted } from "../sequences/fit";
import type { Handler, Session } from "../session/session";
import { Refusal, Status } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { quotation } from "../terminfo/escape";
import { parseLong } from "../terminfo/integer";
import { characterLocale } from "../tty/environment";
import { measure } from "../tty/size";

/** No window is wider. */
const WIDEST = 65_535;

function leftShareOf(word: Bytes): number {
  const share = ALIGNMENTS.get(word);
  if (share === undefined) throw new Refusal(Status.Usage, `fit: '${quotation(word)}' is not left, center or right`);
  return share;
}

function widthOf(session: Session, word: Bytes): number {
  const width = word === "cols" ? measure("cols", session.entryIfAny, session.usesEnvironment).value : parseLong(word);
  if (width === undefined)
    throw new Refusal(Status.Usage, `fit: the width '${quotation(word)}' is not a number or cols`);
  if (width > WIDEST) throw new Refusal(Status.Usage, `fit: the width '${quotation(word)}' is more than ${WIDEST}`);
  return Number(width);
}

export function bind(session: Session): Handler {
  const isUtf8 = /utf-?8/i.test(characterLocale());
  return (words) => {
    const shape = { leftShare: leftShareOf(words.take()), width: widthOf(session, words.take()), isUtf8 };
    session.out.append(fitted(words.take(), shape));
    return Status.Ok;
  };
}
