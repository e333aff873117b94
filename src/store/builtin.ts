// What answers for a terminal that the database lacks: an entry that the program carries, or one derived from the
// nearest known entry.
import { type Bytes, fromBuffer } from "../terminfo/bytes";
import { encode } from "../terminfo/encode";
import { type Capability, Entry } from "../terminfo/entry";
import { BUILTIN_ENTRIES } from "./builtin-entries";
import { type Additions, DIRECT_COLOUR, MODERN_TERMINALS } from "./modern-terminals";

/** An entry that stands in for the one that was asked for. */
export interface StandIn {
  readonly entry: Entry;
  /** The name of the entry that it is, or is made from. */
  readonly base: Bytes;
}

/** Finds a real terminal's entry in the database. */
type FindStored = (name: Bytes) => Entry | undefined;

const MANY_COLOURS = "xterm-256color";

export function builtinNames(): Bytes[] {
  return [...new Set([...BUILTIN_ENTRIES.keys(), ...MODERN_TERMINALS.flatMap(({ names }) => names)])];
}

function carried(name: Bytes): Entry | undefined {
  const packed = BUILTIN_ENTRIES.get(name);
  return packed === undefined ? undefined : new Entry(fromBuffer(Bun.inflateSync(Buffer.from(packed, "base64"))));
}

function firstOf(names: readonly Bytes[], find: FindStored): StandIn | undefined {
  for (const base of names) {
    const entry = find(base);
    if (entry) return { entry, base };
  }
  return undefined;
}

/** What the base has already stays as it is. */
function extend({ entry, base }: StandIn, names: Bytes, additions: Additions): StandIn {
  const added = Object.entries(additions).map(
    ([name, value]) => ({ type: typeof value, name, extended: true, value }) as Capability,
  );
  const own = entry.capabilities().filter(({ name, value }) => value !== undefined || !Object.hasOwn(additions, name));
  return { entry: new Entry(encode(names, [...own, ...added.filter(({ name }) => !entry.has(name))], 4)), base };
}

function byName(name: Bytes, stored: FindStored): StandIn | undefined {
  const modern = MODERN_TERMINALS.find(({ names }) => names.includes(name));
  if (!modern) return firstOf([name], stored) ?? firstOf([name], carried);
  const base = firstOf(modern.bases, stored) ?? firstOf([...modern.bases, MANY_COLOURS], carried);
  return base && extend(base, `${name}|${modern.longName}`, modern.additions);
}

/** `a-b.c` gives `a-b` and `a`. */
function shorterNames(name: Bytes): Bytes[] {
  return [...name.matchAll(/(?!^)[-.]/g)].map(({ index }) => name.slice(0, index)).reverse();
}

function nearestVariant(name: Bytes, stored: FindStored): StandIn | undefined {
  const direct = /-(24bits?|truecolor|direct)\b/.test(name);
  const needsMany = direct || name.includes("-256color");
  // A terminal that calls itself xterm-something has had 256 colours for as long as that habit has existed.
  const bases = shorterNames(name).flatMap((base) =>
    needsMany || base === "xterm" ? [`${base}-256color`, base] : base,
  );
  if (name.includes("-256color")) bases.push(MANY_COLOURS);
  for (const base of bases) {
    const found = byName(base, stored);
    if (!found || (needsMany && (found.entry.number("colors") ?? 0) < 256)) continue;
    return direct ? extend(found, `${name}|${found.entry.longName}`, DIRECT_COLOUR) : found;
  }
  return undefined;
}

export function findStandIn(name: Bytes, stored: FindStored): StandIn | undefined {
  return byName(name, stored) ?? nearestVariant(name, stored);
}
