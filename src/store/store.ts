import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { variable } from "../tty/system";
import { Search } from "./search";

export interface Terminal {
  readonly name: Bytes;
  readonly entry: Entry;
  /** The name of the built-in entry, if one is in use. */
  readonly builtin: string | undefined;
}

export function builtinsEnabled(): boolean {
  return variable("TPUT_BUILTIN") !== "0";
}

/**
 * Scripts use `longname` and `-T` to ask whether other programs will find an entry. Where there
 * is a database, a built-in entry would give them the wrong answer.
 */
export function builtinsAnswerProbes(): boolean {
  return !(require("./listing") as typeof import("./listing")).hasDatabase();
}

export function unknownTerminal(name: Bytes, search?: Search): TputError {
  const { printable, quotation } = require("../terminfo/escape") as typeof import("../terminfo/escape");
  const message = `unknown terminal "${quotation(name)}"`;
  const damage = search?.damage[0];
  if (search?.entry) return new TputError("UNKNOWN_TERMINAL", `${message}: it is a generic type, not a real terminal`);
  if (!damage) return new TputError("UNKNOWN_TERMINAL", message);
  return new TputError("DAMAGED_ENTRY", `${message}: cannot use ${printable(damage.origin)}: ${damage.reason}`);
}

/** Like ncurses, doubts the `gn` flag of an entry that can clear the screen and move the cursor. */
function isGeneric(entry: Entry): boolean {
  if (!entry.has("gn")) return false;
  return !(entry.has("clear") && (entry.has("cup") || (entry.has("cud1") && entry.has("home"))));
}

/** Finds entries, reading each from the database once. */
export class Store {
  private readonly searches = new Map<Bytes, Search>();

  search(name: Bytes): Search {
    const search = this.searches.get(name) ?? new Search(name);
    this.searches.set(name, search);
    return search;
  }

  open(named: Bytes | undefined): Terminal {
    const opened = this.tryOpen(named);
    if (opened instanceof TputError) throw opened;
    return opened;
  }

  /** The terminal `named`, or else the one in `TERM`; or the reason why there is none. */
  tryOpen(named: Bytes | undefined): Terminal | TputError {
    const name = named ?? variable("TERM");
    if (!name) return new TputError("NO_TERM", "No value for $TERM and no -T specified");
    const search = this.search(name);
    if (search.entry && !isGeneric(search.entry)) return { name, entry: search.entry, builtin: undefined };
    const allowed = !search.entry && builtinsEnabled() && (named === undefined || builtinsAnswerProbes());
    const builtin = allowed && (require("./builtin") as typeof import("./builtin")).findBuiltin(name);
    if (!builtin) return unknownTerminal(name, search);
    return { name, entry: builtin.entry, builtin: builtin.name };
  }
}
