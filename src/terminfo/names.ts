import type { Bytes } from "./bytes";
import { FLAG_TABLE, NUMBER_TABLE, ROW_WIDTH, STRING_TABLE } from "./table";

export type CapabilityType = "boolean" | "number" | "string";

/** A standard capability, and its place among those of its type. */
export interface Standard {
  readonly type: CapabilityType;
  readonly index: number;
  readonly name: string;
  readonly termcap: string;
  readonly longName: string;
}

const TYPES: readonly CapabilityType[] = ["boolean", "number", "string"];
const TABLES = { boolean: FLAG_TABLE, number: NUMBER_TABLE, string: STRING_TABLE };

function row(type: CapabilityType, index: number): Standard {
  const text = TABLES[type].slice(index * ROW_WIDTH + 1, (index + 1) * ROW_WIDTH);
  const name = text.slice(0, text.indexOf(" "));
  return { type, index, name, termcap: text.slice(9, 11), longName: text.slice(text.lastIndexOf(" ") + 1) };
}

/** The characters on either side of a word tell the three columns apart. */
function findBetween(before: string, word: Bytes, after: string): Standard | undefined {
  if (word === "" || word.includes(" ") || word.includes("\n")) return undefined;
  for (const type of TYPES) {
    const at = TABLES[type].indexOf(before + word + after);
    if (at >= 0) return row(type, (at / ROW_WIDTH) | 0);
  }
  return undefined;
}

export function findByName(name: Bytes): Standard | undefined {
  return findBetween("\n", name, " ");
}

/** Finds a termcap code, or else a long name. */
export function findByAlias(word: Bytes): Standard | undefined {
  return findBetween(" ", word, " ") ?? findBetween(" ", word, "\n");
}

let allStandard: readonly Standard[] | undefined;

export function standardCapabilities(): readonly Standard[] {
  allStandard ??= TYPES.flatMap((type) =>
    Array.from({ length: (TABLES[type].length - 1) / ROW_WIDTH }, (_, index) => row(type, index)),
  );
  return allStandard;
}
