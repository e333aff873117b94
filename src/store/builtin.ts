// What answers for a terminal that the database lacks: an entry that the program carries, or one derived from the
// nearest known entry.
import type { Bytes } from "../terminfo/bytes";
import { type Capability, Entry } from "../terminfo/entry";
import { CARRIED_NAMES, carriedBase64 } from "./builtin-entries";
import { DIRECT_COLOUR, MODERN_TERMINALS } from "./modern-terminals";

/** An entry that stands in for the one that was asked for. */
export interface StandIn {
  readonly entry: Entry;
  /** The name of the entry that it is, or is made from. */
  readonly base: Bytes;
}

/** Finds a real terminal's entry in the database. */
export type FindStored = (name: Bytes) => Entry | undefined;

const MANY_COLOURS = "xterm-256color";

export function builtinNames(): Bytes[] {
  return [...new Set([...CARRIED_NAMES, ...MODERN_TERMINALS.flatMap(({ names }) => names)])];
}

function carried(name: Bytes): Entry | undefined {
  const base64 = carriedBase64(name);
  return base64 === undefined ? undefined : new Entry(Buffer.from(base64, "base64").toString("latin1"));
}

function firstOf(names: readonly Bytes[], find: FindStored): StandIn | undefined {
  for (const base of names) {
    const entry = find(base);
    if (entry) return { entry, base };
  }
  return undefined;
}

function extend({ entry, base }: StandIn, names: Bytes, additions: readonly Capability[]): StandIn {
  return { entry: entry.with(names, additions), base };
}

function byName(name: Bytes, stored: FindStored): StandIn | undefined {
  const modern = MODERN_TERMINALS.find(({ names }) => names.includes(name));
  if (!modern) return firstOf([name], stored) ?? firstOf([name], carried);
  const base = firstOf(modern.bases, stored) ?? firstOf([...modern.bases, MANY_COLOURS], carried);
  return base && extend(base, `${name}|${modern.longName}`, modern.additions);
}

/** `a-b.c` gives `a-b` and `a`. */
function shorterNames(name: Bytes): Bytes[] {
  const names: Bytes[] = [];
  for (let end = name.length - 1; end > 0; end--) if ("-.".includes(name.charAt(end))) names.push(name.slice(0, end));
  return names;
}

function nearestVariant(name: Bytes, stored: FindStored): StandIn | undefined {
  const direct = /-(24bits?|truecolor|direct)\b/.test(name);
  const needsMany = direct || name.includes("-256color");
  // A terminal that calls itself xterm-something has had 256 colours for as long as that habit has existed.
  const bases = shorterNames(name).flatMap((base) =>
    needsMany || base === "xterm" ? [`${base}-256color`, base] : [base],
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
