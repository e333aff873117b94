// The library. types/index.d.ts declares and documents it.
import type * as Declared from "../types/index";
import { BUN_MACHINE } from "./store/bun-machine";
import { Store } from "./store/store";
import { type Bytes, decodeUtf8, encodeUtf8, toArray } from "./terminfo/bytes";
import { ColourModel, isTruecolorSetting } from "./terminfo/colour";
import { parseAnyColour } from "./terminfo/css-colours";
import { removeDelays } from "./terminfo/delays";
import type { Capability, Entry } from "./terminfo/entry";
import { TputError as OwnError } from "./terminfo/error";
import { quotation } from "./terminfo/escape";
import { Evaluator } from "./terminfo/evaluate";
import { absentExtension } from "./terminfo/extended";
import { type Program, parseCapability } from "./terminfo/program";
import { variable } from "./tty/environment";
import { measure } from "./tty/size";

export type { FlagName, NumberName, StringName, Terminal } from "../types/index";
export const TputError: typeof Declared.TputError = OwnError;

/** Callers in plain JavaScript can pass anything. */
function shown(value: unknown): string {
  return `'${quotation(encodeUtf8(String(value)))}'`;
}

function lookUp(entry: Entry, name: string): Capability {
  const word = encodeUtf8(String(name));
  const found = entry.find(word) ?? absentExtension(word);
  if (!found) throw new TputError("UNKNOWN_CAPABILITY", `unknown terminfo capability ${shown(name)}`);
  return found;
}

function find<Type extends Capability["type"]>(entry: Entry, name: string, type: Type): Capability & { type: Type } {
  const found = lookUp(entry, name);
  if (found.type === type) return found as Capability & { type: Type };
  throw new TputError("UNKNOWN_CAPABILITY", `${shown(name)} is a ${found.type}, not a ${type}`);
}

/** Entries declare their own extensions, and some give `RGB` as a number or a string. */
function isSet(entry: Entry, name: string): boolean {
  const found = absentExtension(name)?.type === "boolean" ? lookUp(entry, name) : find(entry, name, "boolean");
  return found.value !== undefined;
}

function toParameter(value: unknown, kind: string | undefined, name: Bytes): number | Bytes {
  if (kind === "t" && (typeof value === "string" || typeof value === "number")) return encodeUtf8(String(value));
  if (typeof value === "number" && Number.isInteger(value)) return value;
  const wanted = kind === "t" ? "text" : `a whole number${kind === "c" ? " or a colour" : ""}`;
  throw new TputError("BAD_PARAMETER", `${quotation(name)}: ${shown(value)} is not ${wanted}`);
}

export const openTerminal: typeof Declared.openTerminal = (name) => {
  const found = new Store(BUN_MACHINE).tryOpen(name === undefined ? undefined : encodeUtf8(String(name)));
  if (found instanceof OwnError) throw found;
  const { entry } = found;
  const usesEnvironment = name === undefined;
  const evaluator = new Evaluator();
  const colourBytes = (capability: Bytes, program: Program, word: unknown): Bytes | undefined => {
    const colour = typeof word === "string" ? parseAnyColour(word) : undefined;
    if (colour === undefined) return undefined;
    const truecolor = usesEnvironment && isTruecolorSetting(variable("COLORTERM"));
    return new ColourModel(entry).expand(capability, program, colour, truecolor, evaluator);
  };
  const expand = (wanted: string, given: readonly unknown[]): Bytes | undefined => {
    const capability = find(entry, wanted, "string");
    if (capability.value === undefined || given.length === 0) return capability.value;
    const program = parseCapability(capability);
    const colour = program.kinds[0] === "c" ? colourBytes(capability.name, program, given[0]) : undefined;
    if (colour !== undefined) return colour;
    const parameters = given.map((value, at) => toParameter(value, program.kinds[at], capability.name));
    return evaluator.expand(program, parameters);
  };
  const output = <Form>(bytes: Bytes | undefined, convert: (bytes: Bytes) => Form): Form | undefined =>
    bytes === undefined ? undefined : convert(removeDelays(bytes));
  return {
    name: decodeUtf8(found.name),
    flag: (wanted) => isSet(entry, wanted),
    number: (wanted) => find(entry, wanted, "number").value,
    bytes: (wanted, ...parameters) => output(expand(wanted, parameters), toArray),
    string: (wanted, ...parameters) => output(expand(wanted, parameters), decodeUtf8),
    size: () => ({
      cols: measure("cols", entry, usesEnvironment).value,
      lines: measure("lines", entry, usesEnvironment).value,
    }),
  };
};
