import { builtinNames, findBuiltin } from "../../store/builtin";
import { databaseNames } from "../../store/listing";
import { builtinsEnabled } from "../../store/store";
import type { Bytes } from "../../terminfo/bytes";
import { printable, quotation } from "../../terminfo/escape";
import type { Session } from "../session";
import { inOrder } from "./facts";
import { matches, show } from "./page";

const NAME_WIDTH = 22;

/** These are also the `--json` fields. */
interface TerminalType {
  readonly name: string;
  readonly longName: string;
  readonly builtin: boolean;
}

function typeOf({ store }: Session, name: Bytes): TerminalType[] {
  const stored = store.search(name).entry;
  const entry = stored ?? (builtinsEnabled() ? findBuiltin(name)?.entry : undefined);
  return entry ? [{ name: printable(name), longName: printable(entry.longName), builtin: !stored }] : [];
}

export function terminals(session: Session, [word]: readonly Bytes[]): void {
  const found = [...new Set([...databaseNames(), ...builtinNames()])]
    .flatMap((name) => typeOf(session, name))
    .filter(({ name, longName }) => matches(word, [name, longName]))
    .sort((a, b) => inOrder(a.name, b.name));
  show(session, found, (page) => {
    const widest = found.reduce((width, { name }) => Math.max(width, name.length), 0);
    const nameWidth = Number.isFinite(page.width) ? Math.min(widest, NAME_WIDTH) : widest;
    for (const { name, longName, builtin } of found)
      page.item(name, nameWidth, builtin ? `${longName} (built in)` : longName);
    if (word && found.length === 0) session.warn(`no terminal type matches '${quotation(word)}'`);
  });
}
