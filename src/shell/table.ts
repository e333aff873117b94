// An entry as shell variables. The head of core.sh describes the tags.
import type { Bytes } from "../terminfo/bytes";
import { ColourModel } from "../terminfo/colour";
import { removeDelays, splitDelays } from "../terminfo/delays";
import type { Capability, Entry, StringCapability } from "../terminfo/entry";
import { ABSENT_EXTENDED } from "../terminfo/extended";
import { type CapabilityType, standardCapabilities } from "../terminfo/names";
import { type Program, parseCapability } from "../terminfo/program";
import { APPENDING, compile } from "./compile";

/** What one part of the compiled helpers defines. */
export interface Shelf {
  /** Values by slot. A slot that starts with a digit is no capability's name: 0 raw, 1 direct colour, 2 oddly named. */
  readonly slots: Map<string, Bytes>;
  readonly absent: Record<CapabilityType, string[]>;
}

export interface Table {
  readonly common: Shelf;
  /** Keys, which are half of most entries and which scripts seldom ask for, and whatever else is rare. */
  readonly rare: Shelf;
  /** The slot of each word that is not a slot itself. */
  readonly aliases: Map<Bytes, string>;
}

const IDENTIFIER = /^[A-Za-z_]\w*$/;
const SIZE_TAGS: Record<string, string> = { cols: "w", lines: "h" };

/** The string's bytes, if they depend on no parameter and on no delay. */
export function fixedBytes(value: Bytes): Bytes | undefined {
  const waits = splitDelays(value, 1).some((piece) => typeof piece !== "string" && piece.mandatory);
  return waits || value.includes("%") ? undefined : removeDelays(value);
}

function programTag(program: Program): Bytes {
  const compiled = compile(program, APPENDING);
  return compiled ? `p${program.kinds}:${compiled.code}` : "x";
}

function stringTag(capability: StringCapability): Bytes {
  const program = parseCapability(capability);
  if (capability.value === undefined) return `a${program.kinds}`;
  const fixed = program.kinds === "" ? fixedBytes(capability.value) : undefined;
  return fixed === undefined ? programTag(program) : `s${fixed}`;
}

function tagOf(capability: Capability): Bytes {
  if (capability.type === "boolean") return capability.value ? "y" : "f";
  if (capability.type === "string") return capability.name === "clear" ? "c" : stringTag(capability);
  return `${Object.hasOwn(SIZE_TAGS, capability.name) ? SIZE_TAGS[capability.name] : "n"}${capability.value ?? -1}`;
}

function emptyShelf(): Shelf {
  return { slots: new Map(), absent: { boolean: [], number: [], string: [] } };
}

function addCapability({ common, rare, aliases }: Table, capability: Capability): void {
  const { name, type, value } = capability;
  const slot = IDENTIFIER.test(name) ? name : `2_${aliases.size}`;
  if (slot !== name) aliases.set(name, slot);
  const shelf = slot === name && !name.startsWith("k") ? common : rare;
  const tag = tagOf(capability);
  if (tag === "a" || tag === "f" || tag === "n-1") shelf.absent[type].push(slot);
  else shelf.slots.set(slot, tag);
  if (tag.startsWith("p")) rare.slots.set(`0_${slot}`, value as Bytes);
}

/** In the order of `Entry.find`: a terminfo name hides a termcap code, and the first of two equal codes wins. */
function addOtherNames({ rare, aliases }: Table, entry: Entry): void {
  const names = new Set(entry.capabilities().map(({ name }) => name));
  for (const { name, termcap, longName } of standardCapabilities()) {
    for (const word of [termcap, longName]) if (!names.has(word) && !aliases.has(word)) aliases.set(word, name);
  }
  for (const capability of ABSENT_EXTENDED) {
    if (!entry.find(capability.name)) rare.slots.set(capability.name, `q${tagOf(capability)}`);
  }
}

/** Whether a built-in entry answers `longname` is for the executable to say. */
export function tableOf(entry: Entry, builtin: boolean): Table {
  const table: Table = { common: emptyShelf(), rare: emptyShelf(), aliases: new Map() };
  for (const capability of entry.capabilities()) addCapability(table, capability);
  addOtherNames(table, entry);
  const model = new ColourModel(entry);
  for (const name of ["setaf", "setab"] as const) {
    const code = compile(model.directProgram(name), APPENDING)?.code;
    table.rare.slots.set(`1_${name}`, `p:${code ?? "_tput_inexact=1"}`);
  }
  table.common.slots.set("init", "i").set("reset", "i");
  table.common.slots.set("longname", builtin ? "i" : `l${entry.longName}`);
  return table;
}
