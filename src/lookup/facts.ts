import type { Session } from "../session/session";
import type { Capability } from "../terminfo/entry";
import { escapeValue, printable } from "../terminfo/escape";
import { type CapabilityType, findByName } from "../terminfo/names";
import { parseCapability } from "../terminfo/program";
import { summaryOf } from "../terminfo/summaries";

/** A capability as `--list` and `--describe` report it. These are also their `--json` fields. */
export interface Facts {
  readonly name: string;
  readonly termcap: string | null;
  readonly longName: string | null;
  readonly type: CapabilityType;
  readonly extended: boolean;
  readonly summary: string;
  readonly parameters: readonly string[];
  /** A string is escaped. A number or a string that the terminal lacks is null. */
  readonly value: boolean | number | string | null;
}

function parameterNames(capability: Capability): readonly string[] {
  if (capability.type !== "string") return [];
  const { parameters, text } = summaryOf(capability.name);
  return text ? parameters : [...parseCapability(capability).kinds].map((kind) => (kind === "t" ? "text" : "number"));
}

function shownValue(session: Session, capability: Capability): Facts["value"] {
  const { name, type, value } = capability;
  if (type === "boolean") return value === true;
  if (name === "cols" || name === "lines") return session.measure(name).value;
  return typeof value === "string" ? escapeValue(value) : (value ?? null);
}

export function factsOf(session: Session, capability: Capability): Facts {
  const { name, type, extended } = capability;
  const standard = findByName(name);
  return {
    name: printable(name),
    termcap: standard?.termcap ?? null,
    longName: standard?.longName ?? null,
    type,
    extended,
    summary: summaryOf(name).text || "an extension of this entry",
    parameters: parameterNames(capability),
    value: shownValue(session, capability),
  };
}

/** What the terminal has, by name. It always has a size. */
export function presentFacts(session: Session): Facts[] {
  return session.entry
    .capabilities()
    .filter(({ name, value }) => value !== undefined || name === "cols" || name === "lines")
    .map((capability) => factsOf(session, capability))
    .sort((a, b) => inOrder(a.name, b.name));
}

/** Ignores case, and puts `kf2` before `kf10`. */
export function inOrder(a: string, b: string): number {
  const key = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(8, "0"));
  return key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0;
}
