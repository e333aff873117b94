// What the database holds, for when a look at one file is not enough.
import { existsSync, readdirSync } from "node:fs";
import { type Bytes, toBuffer } from "../terminfo/bytes";
import { variable } from "../tty/system";
import { isInline, searchPath } from "./search-path";

export function exists(path: Bytes): boolean {
  return existsSync(toBuffer(path));
}

function list(directory: Bytes): Bytes[] {
  try {
    return readdirSync(toBuffer(directory), "latin1");
  } catch {
    return [];
  }
}

function* namesOnPath(): Generator<Bytes> {
  for (const place of searchPath(variable).filter((place) => !isInline(place))) {
    for (const folder of list(place).filter(({ length }) => length <= 2)) yield* list(`${place}/${folder}`);
  }
}

export function databaseNames(): Bytes[] {
  return [...new Set(namesOnPath())];
}

/** Empty directories, which slim containers keep, are no database. */
export function hasDatabase(): boolean {
  return !namesOnPath().next().done;
}
