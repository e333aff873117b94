import type { Session } from "../session/session";
import { builtinNames } from "../store/builtin";
import { databaseNames } from "../store/database";
import type { Bytes } from "../terminfo/bytes";
import { printable, quotation } from "../terminfo/escape";
import { inOrder } from "./facts";
import { matches } from "./match";
import { show } from "./page";

const NAME_WIDTH = 22;

/** These are also the `--json` fields. */
interface Listed {
  readonly name: string;
  readonly longName: string;
  readonly builtin: boolean;
}

function typeOf({ store }: Session, name: Bytes): Listed[] {
  const stored = store.search(name).entry;
  const entry = stored ?? store.find(name)?.entry;
  return entry ? [{ name: printable(name), longName: printable(entry.longName), builtin: !stored }] : [];
}

export function terminals(session: Session, words: readonly Bytes[]): void {
  const found = [...new Set([...databaseNames(session.store.machine), ...builtinNames()])]
    .flatMap((name) => typeOf(session, name))
    .filter(({ name, longName }) => matches(words, [name, longName]))
    .sort((a, b) => inOrder(a.name, b.name));
  show(session, found, (page) => {
    const widest = found.reduce((width, { name }) => Math.max(width, name.length), 0);
    const nameWidth = Number.isFinite(page.width) ? Math.min(widest, NAME_WIDTH) : widest;
    for (const { name, longName, builtin } of found)
      page.item(name, nameWidth, builtin ? `${longName} (built in)` : longName);
    if (words.length > 0 && found.length === 0)
      session.warn(`no terminal type matches '${quotation(words.join(" "))}'`);
  });
}
