import type { Bytes } from "./bytes";
import { FLAG_TABLE, NUMBER_TABLE, STRING_TABLE } from "./standard-names";

export type CapabilityType = "boolean" | "number" | "string";

/** A standard capability, and its place among those of its type. */
export interface Standard {
  readonly type: CapabilityType;
  readonly index: number;
  readonly name: string;
  readonly termcap: string;
  readonly longName: string;
}

export const CAPABILITY_TYPES: readonly CapabilityType[] = ["boolean", "number", "string"];
const TABLES = { boolean: FLAG_TABLE, number: NUMBER_TABLE, string: STRING_TABLE };

function parseRow(type: CapabilityType, row: string): Standard {
  const equals = row.indexOf("=");
  const [name = "", termcap = "", longName = ""] = row.slice(0, equals).split(" ");
  return { type, index: Number(row.slice(equals + 1)), name, termcap, longName };
}

/** The row that holds the offset `at`, or that starts just after it. */
function rowAt(type: CapabilityType, at: number): Standard {
  const table = TABLES[type];
  const start = table.slice(0, at + 1).lastIndexOf("\n") + 1;
  return parseRow(type, table.slice(start, table.indexOf("\n", start)));
}

/** The characters on either side of a word tell the three columns apart. */
function findBetween(before: string, word: Bytes, after: string): Standard | undefined {
  if (word === "" || word.includes(" ") || word.includes("\n") || word.includes("=")) return undefined;
  for (const type of CAPABILITY_TYPES) {
    const at = TABLES[type].indexOf(before + word + after);
    if (at >= 0) return rowAt(type, at);
  }
  return undefined;
}

export function findByName(name: Bytes): Standard | undefined {
  return findBetween("\n", name, " ");
}

/** Finds a termcap code, or else a long name. */
export function findByAlias(word: Bytes): Standard | undefined {
  return findBetween(" ", word, " ") ?? findBetween(" ", word, "=");
}

let allStandard: readonly Standard[] | undefined;

export function standardCapabilities(): readonly Standard[] {
  allStandard ??= CAPABILITY_TYPES.flatMap((type) =>
    TABLES[type]
      .trim()
      .split("\n")
      .map((row) => parseRow(type, row)),
  );
  return allStandard;
}
