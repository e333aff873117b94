// The engine's way to the database.
import { type Bytes, toBuffer } from "../terminfo/bytes";
import { TputError } from "../terminfo/error";
import { variable } from "../tty/environment";
import { Errno } from "../tty/platform";
import { readFile, system } from "../tty/system";
import type { Machine } from "./machine";

/** Loading node:fs would make a plain call, which lists nothing, take half as long again. */
function fs(): typeof import("node:fs") {
  return require("node:fs");
}

export function exists(path: Bytes): boolean {
  return fs().existsSync(toBuffer(path));
}

function read(path: Bytes, limit: number): Bytes | undefined {
  const content = readFile(path, limit);
  if (typeof content === "string") return content;
  // A directory that cannot be searched, such as another user's home, says nothing about this name.
  if (content === Errno.ENOENT || content === Errno.ENOTDIR || !exists(path)) return undefined;
  throw new TputError("DAMAGED_ENTRY", `it is not a readable regular file (${system.describe(content)})`);
}

function list(directory: Bytes): Bytes[] {
  try {
    return fs().readdirSync(toBuffer(directory), "latin1");
  } catch {
    return [];
  }
}

export const BUN_MACHINE: Machine = {
  variable,
  read,
  list,
  // The built-in entries are large and seldom needed, and the library's `openTerminal` cannot wait for an import.
  findStandIn: (name, stored) => (require("./builtin") as typeof import("./builtin")).findStandIn(name, stored),
};
