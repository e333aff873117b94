import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { printable, quotation } from "../terminfo/escape";
import type { StandIn } from "./builtin";
import { hasDatabase } from "./database";
import type { Machine } from "./machine";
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

/** Finds entries, reading each from the database once. */
export class Store {
  private readonly searches = new Map<Bytes, Search>();
  readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  get usesBuiltins(): boolean {
    return this.machine.variable("TPUT_BUILTIN") !== "0";
  }

  search(name: Bytes): Search {
    const search = this.searches.get(name) ?? new Search(name, this.machine);
    this.searches.set(name, search);
    return search;
  }

  /** Every file that was looked for, so that a cache can tell when a result may have changed. */
  get paths(): Bytes[] {
    return [...this.searches.values()].flatMap(({ paths }) => paths);
  }

  /** The terminal `named`, or else the one in `TERM`. */
  open(named: Bytes | undefined): TerminalType | undefined {
    return named === undefined ? this.find(this.nameOf(named)) : this.probe(named);
  }

  /** The same, or the reason why there is none. */
  tryOpen(named: Bytes | undefined): TerminalType | TputError {
    return this.open(named) ?? this.failure(this.nameOf(named));
  }

  /** The type that `open` looks for, whether or not it exists; empty if there is none. */
  nameOf(named: Bytes | undefined): Bytes {
    return named ?? this.machine.variable("TERM") ?? "";
  }

  /**
   * Scripts use `longname` and `-T` to ask whether other programs will find an entry. Where there
   * is a database, a built-in entry would give them the wrong answer.
   */
  probe(name: Bytes): TerminalType | undefined {
    const found = this.find(name);
    return found?.builtin !== undefined && hasDatabase(this.machine) ? undefined : found;
  }

  /** The entry in the database, or else a built-in one. */
  find(name: Bytes): TerminalType | undefined {
    if (!name) return undefined;
    const entry = this.stored(name);
    if (entry) return { name, entry, builtin: undefined };
    const standIn = this.standIn(name);
    return standIn && { name, entry: standIn.entry, builtin: standIn.base };
  }

  private stored(name: Bytes): Entry | undefined {
    const { entry } = this.search(name);
    return entry && !entry.isGeneric ? entry : undefined;
  }

  private standIn(name: Bytes): StandIn | undefined {
    if (this.search(name).entry || !this.usesBuiltins || !isEntryName(name)) return undefined;
    return this.machine.findStandIn(name, (base) => this.stored(base));
  }

  /** Why the terminal `name` was not found. */
  failure(name: Bytes): TputError {
    if (!name) return new TputError("NO_TERM", NO_TERM);
    const message = `unknown terminal "${quotation(name)}"`;
    const { entry, damage } = this.search(name);
    const first = damage.at(0);
    if (entry) return new TputError("UNKNOWN_TERMINAL", `${message}: it is a generic type, not a real terminal`);
    if (!first) return new TputError("UNKNOWN_TERMINAL", message);
    return new TputError("DAMAGED_ENTRY", `${message}: cannot use ${printable(first.origin)}: ${first.reason}`);
  }
}
