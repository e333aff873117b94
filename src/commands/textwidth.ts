import { Stripper } from "../sequences/stripper";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import { decodeUtf8, fromArray, toArray } from "../terminfo/bytes";

export function bind(session: Session): Handler {
  return (words) => {
    const bytes = toArray(words.take());
    const text = fromArray(bytes, 0, new Stripper().strip(bytes, bytes.length));
    session.out.appendDecimal(Bun.stringWidth(decodeUtf8(text)));
    session.endLine(words);
    return Status.Ok;
  };
}
