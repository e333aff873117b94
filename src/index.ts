// The library. Everything exported here is a promise to its users.
import { Store } from "./store/store";
import { type Bytes, decodeUtf8, encodeUtf8, toArray } from "./terminfo/bytes";
import { removeDelays } from "./terminfo/delays";
import type { Capability, Entry } from "./terminfo/entry";
import { TputError } from "./terminfo/error";
import { quotation } from "./terminfo/escape";
import { Evaluator } from "./terminfo/evaluate";
import { absentExtended, type EXTENDED_FLAGS, type EXTENDED_NUMBERS, type EXTENDED_STRINGS } from "./terminfo/extended";
import { parseCapability } from "./terminfo/program";
import type { FLAG_TABLE, NUMBER_TABLE, STRING_TABLE } from "./terminfo/table";

export { TputError };

type FirstColumn<Table, Found = never> = Table extends `${string}\n${infer Name} ${infer Rest}`
  ? FirstColumn<Rest, Found | Name>
  : Found;
/** Any string is accepted, since an entry can name its own capabilities, but an editor offers the known ones. */
type Completed<Table, Extended extends readonly string[]> = FirstColumn<Table> | Extended[number] | (string & {});

export type FlagName = Completed<typeof FLAG_TABLE, typeof EXTENDED_FLAGS>;
export type NumberName = Completed<typeof NUMBER_TABLE, typeof EXTENDED_NUMBERS>;
export type StringName = Completed<typeof STRING_TABLE, typeof EXTENDED_STRINGS>;

export interface Terminal {
  /** The name that it was opened by. */
  readonly name: string;
  flag(name: FlagName): boolean;
  /** The entry's value, or undefined if it has none. For `cols` and `lines`, see `size`. */
  number(name: NumberName): number | undefined;
  /** The capability's exact bytes, expanded if parameters are given, less its delays. Undefined if the terminal lacks it. */
  bytes(name: StringName, ...parameters: (number | string)[]): Uint8Array | undefined;
  /** The same bytes read as UTF-8, which suits every terminal that does not use 8-bit controls. */
  string(name: StringName, ...parameters: (number | string)[]): string | undefined;
  /** The size now, from the environment, the window or the entry, or else 80 by 24. */
  size(): { cols: number; lines: number };
}

function find<Type extends Capability["type"]>(entry: Entry, name: string, type: Type): Capability & { type: Type } {
  const word = encodeUtf8(name);
  const found = entry.find(word) ?? absentExtended(word);
  if (found?.type === type) return found as Capability & { type: Type };
  const problem = found
    ? `'${quotation(word)}' is a ${found.type}, not a ${type}`
    : `unknown terminfo capability '${quotation(word)}'`;
  throw new TputError("UNKNOWN_CAPABILITY", problem);
}

function toParameter(value: number | string, kind: string | undefined, name: Bytes): number | Bytes {
  if (kind === "t") return encodeUtf8(String(value));
  if (typeof value === "number" && Number.isInteger(value)) return value;
  throw new TputError(
    "BAD_PARAMETER",
    `${quotation(name)}: '${quotation(encodeUtf8(String(value)))}' is not a whole number`,
  );
}

/** Opens the terminal type `name`, as `tput -T` does, or else the one in `TERM`. Throws a `TputError`. */
export function openTerminal(name?: string): Terminal {
  const { entry, name: opened } = new Store().open(name === undefined ? undefined : encodeUtf8(name));
  const evaluator = new Evaluator();
  const expand = (wanted: string, given: readonly (number | string)[]): Bytes | undefined => {
    const capability = find(entry, wanted, "string");
    if (capability.value === undefined) return undefined;
    if (given.length === 0) return removeDelays(capability.value);
    const program = parseCapability(capability);
    return removeDelays(
      evaluator.expand(
        program,
        given.map((value, at) => toParameter(value, program.kinds[at], capability.name)),
      ),
    );
  };
  return {
    name: decodeUtf8(opened),
    flag: (wanted) => find(entry, wanted, "boolean").value === true,
    number: (wanted) => find(entry, wanted, "number").value,
    bytes(wanted, ...parameters) {
      const bytes = expand(wanted, parameters);
      return bytes === undefined ? undefined : toArray(bytes);
    },
    string(wanted, ...parameters) {
      const bytes = expand(wanted, parameters);
      return bytes === undefined ? undefined : decodeUtf8(bytes);
    },
    size() {
      const { measure } = require("./tty/size") as typeof import("./tty/size");
      return {
        cols: measure("cols", entry, name === undefined).value,
        lines: measure("lines", entry, name === undefined).value,
      };
    },
  };
}
