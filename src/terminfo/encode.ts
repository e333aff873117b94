// Writes the compiled format of term(5), which decode.ts reads.
import type { Bytes } from "./bytes";
import { MAGIC_16_BIT, MAGIC_32_BIT } from "./decode";
import type { Capability } from "./entry";
import { CAPABILITY_TYPES, type CapabilityType, findByName } from "./names";

export const LARGEST_16_BIT = 0x7fff;
const ABSENT = -1;

/** The bytes in each number. ncurses before 6.1 reads only the 2-byte format. */
export type NumberBytes = 2 | 4;

/** For each type, its capabilities by their place in the file. */
type Places = Record<CapabilityType, (Capability | undefined)[]>;

function littleEndian(values: readonly number[], size: number): Bytes {
  const shifts = [0, 8, 16, 24].slice(0, size);
  return values.map((value) => String.fromCharCode(...shifts.map((shift) => (value >> shift) & 0xff))).join("");
}

function evenLength(bytes: Bytes): Bytes {
  return bytes.length % 2 ? `${bytes}\0` : bytes;
}

function stringTable(strings: readonly unknown[]): { offsets: number[]; table: Bytes } {
  const offsets: number[] = [];
  let table = "";
  for (const string of strings) {
    offsets.push(typeof string === "string" ? table.length : ABSENT);
    if (typeof string === "string") table += `${string}\0`;
  }
  return { offsets, table };
}

function valuesOf(places: Places, type: CapabilityType): Capability["value"][] {
  return Array.from(places[type], (capability) => capability?.value);
}

function counts(places: Places): number[] {
  return CAPABILITY_TYPES.map((type) => places[type].length);
}

/** Appends the flags and the numbers to `start`, which decides whether a byte of padding goes between them. */
function withFlagsAndNumbers(start: Bytes, places: Places, numberBytes: NumberBytes): Bytes {
  const largest = numberBytes === 2 ? LARGEST_16_BIT : Number.POSITIVE_INFINITY;
  const flags = valuesOf(places, "boolean").map((value) => (value ? 1 : 0));
  const numbers = valuesOf(places, "number").map((value) => Math.min(Number(value ?? ABSENT), largest));
  return evenLength(start + littleEndian(flags, 1)) + littleEndian(numbers, numberBytes);
}

function standardPart(names: Bytes, places: Places, numberBytes: NumberBytes): Bytes {
  const { offsets, table } = stringTable(valuesOf(places, "string"));
  const magic = numberBytes === 2 ? MAGIC_16_BIT : MAGIC_32_BIT;
  const header = littleEndian([magic, names.length + 1, ...counts(places), table.length], 2);
  return withFlagsAndNumbers(`${header}${names}\0`, places, numberBytes) + littleEndian(offsets, 2) + table;
}

function extendedPart(places: Places, numberBytes: NumberBytes): Bytes {
  const values = stringTable(valuesOf(places, "string"));
  const names = stringTable(CAPABILITY_TYPES.flatMap((type) => places[type].map((capability) => capability?.name)));
  const offsets = [...values.offsets, ...names.offsets];
  const table = values.table + names.table;
  const stored = offsets.filter((offset) => offset !== ABSENT).length;
  const header = littleEndian([...counts(places), stored, table.length], 2);
  return withFlagsAndNumbers(header, places, numberBytes) + littleEndian(offsets, 2) + table;
}

/** `names` are separated by `|`. A number that is too large for `numberBytes` becomes the largest that fits. */
export function encode(names: Bytes, capabilities: readonly Capability[], numberBytes: NumberBytes): Bytes {
  const standard: Places = { boolean: [], number: [], string: [] };
  const extended: Places = { boolean: [], number: [], string: [] };
  // ncurses's tools take the extended names of each type to be in order.
  for (const capability of capabilities.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const known = findByName(capability.name);
    if (!known) extended[capability.type].push(capability);
    else if (capability.value !== undefined) standard[known.type][known.index] = capability;
  }
  const first = standardPart(names, standard, numberBytes);
  return counts(extended).some(Boolean) ? evenLength(first) + extendedPart(extended, numberBytes) : first;
}
