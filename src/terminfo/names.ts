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

function parseRow(type: CapabilityType, index: number, row: string): Standard {
  const columns = row.split(" ");
  return { type, index, name: columns[0] as string, termcap: columns[1] as string, longName: columns[2] as string };
}

/** The row that holds the offset `at`, or that starts just after it. */
function rowAt(type: CapabilityType, at: number): Standard {
  const table = TABLES[type];
  let index = 0;
  let start = 1;
  let end = table.indexOf("\n", start);
  for (; end <= at; index++) {
    start = end + 1;
    end = table.indexOf("\n", start);
  }
  return parseRow(type, index, table.slice(start, end));
}

/** The characters on either side of a word tell the three columns apart. */
function findBetween(before: string, word: Bytes, after: string): Standard | undefined {
  if (word === "" || word.includes(" ") || word.includes("\n")) return undefined;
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
  return findBetween(" ", word, " ") ?? findBetween(" ", word, "\n");
}

let allStandard: readonly Standard[] | undefined;

export function standardCapabilities(): readonly Standard[] {
  allStandard ??= CAPABILITY_TYPES.flatMap((type) =>
    TABLES[type]
      .trim()
      .split("\n")
      .map((row, index) => parseRow(type, index, row)),
  );
  return allStandard;
}
