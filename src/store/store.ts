import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { printable, quotation } from "../terminfo/escape";
import { variable } from "../tty/environment";
import type { StandIn } from "./builtin";
import { hasDatabase } from "./listing";
import { Search } from "./search";
import { isEntryName } from "./search-path";

/** The entry that was found for a terminal type. */
export interface TerminalType {
  readonly name: Bytes;
  readonly entry: Entry;
  /** Where the database lacks the name: the entry that the built-in one is, or is made from. */
  readonly builtin: Bytes | undefined;
}

export const NO_TERM = "No value for $TERM and no -T specified";

export function builtinsEnabled(): boolean {
  return variable("TPUT_BUILTIN") !== "0";
}

/** Finds entries, reading each from the database once. */
export class Store {
  private readonly searches = new Map<Bytes, Search>();

  search(name: Bytes): Search {
    const search = this.searches.get(name) ?? new Search(name);
    this.searches.set(name, search);
    return search;
  }

  /** Every file that was looked for, so that a cache can tell when a result may have changed. */
  get paths(): Bytes[] {
    return [...this.searches.values()].flatMap(({ paths }) => paths);
  }

  /** The terminal `named`, or else the one in `TERM`; or the reason why there is none. */
  tryOpen(named: Bytes | undefined): TerminalType | TputError {
    return named === undefined ? this.find(variable("TERM") ?? "") : this.probe(named);
  }

  /**
   * Scripts use `longname` and `-T` to ask whether other programs will find an entry. Where there
   * is a database, a built-in entry would give them the wrong answer.
   */
  probe(name: Bytes): TerminalType | TputError {
    const found = this.find(name);
    return found instanceof TputError || found.builtin === undefined || !hasDatabase() ? found : this.unknown(name);
  }

  /** The entry in the database, or else a built-in one. */
  find(name: Bytes): TerminalType | TputError {
    if (!name) return new TputError("NO_TERM", NO_TERM);
    const entry = this.stored(name);
    if (entry) return { name, entry, builtin: undefined };
    const standIn = this.standIn(name);
    return standIn ? { name, entry: standIn.entry, builtin: standIn.base } : this.unknown(name);
  }

  private stored(name: Bytes): Entry | undefined {
    const { entry } = this.search(name);
    return entry && !entry.isGeneric ? entry : undefined;
  }

  private standIn(name: Bytes): StandIn | undefined {
    if (this.search(name).entry || !builtinsEnabled() || !isEntryName(name)) return undefined;
    // The built-in entries are large and seldom needed, and the library's `openTerminal` cannot wait for an import.
    const { findStandIn } = require("./builtin") as typeof import("./builtin");
    return findStandIn(name, (base) => this.stored(base));
  }

  private unknown(name: Bytes): TputError {
    const message = `unknown terminal "${quotation(name)}"`;
    const { entry, damage } = this.search(name);
    const [first] = damage;
    if (entry) return new TputError("UNKNOWN_TERMINAL", `${message}: it is a generic type, not a real terminal`);
    if (!first) return new TputError("UNKNOWN_TERMINAL", message);
    return new TputError("DAMAGED_ENTRY", `${message}: cannot use ${printable(first.origin)}: ${first.reason}`);
  }
}
