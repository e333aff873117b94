// Entries that the program carries, for where the database has none.
import type { Bytes } from "../terminfo/bytes";
import { Entry } from "../terminfo/entry";
import { BUILTIN_ENTRIES } from "./builtin-entries";

const STAND_IN = "xterm-256color";

/** Terminals that are too new for many systems' databases, and that understand the stand-in's sequences. */
const MODERN_TERMINALS = [
  "contour",
  "contour-latest",
  "foot-extra",
  "ghostty",
  "mintty",
  "ms-terminal",
  "rio",
  "wezterm",
  "xterm-ghostty",
  "xterm-rio",
];

export function builtinNames(): Bytes[] {
  return [...new Set([...BUILTIN_ENTRIES.keys(), ...MODERN_TERMINALS])];
}

/** The entry that answers for `name`, and the name that it is kept under. */
export function findBuiltin(name: Bytes): { entry: Entry; name: string } | undefined {
  const modern = MODERN_TERMINALS.includes(name) || (name.endsWith("-256color") && !name.includes("/"));
  const kept = modern && !BUILTIN_ENTRIES.has(name) ? STAND_IN : name;
  const packed = BUILTIN_ENTRIES.get(kept);
  if (packed === undefined) return undefined;
  const content = Buffer.from(Bun.inflateSync(Buffer.from(packed, "base64"))).toString("latin1");
  return { entry: new Entry(content), name: kept };
}
