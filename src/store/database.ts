// What the database holds, for when a look at one file is not enough.
import type { Bytes } from "../terminfo/bytes";
import type { Machine } from "./machine";
import { isInline, searchPath } from "./search-path";

/** The folders that hold entries. Each has a letter for its name, or on macOS two hex digits. */
function foldersOnPath(machine: Machine): Bytes[] {
  const directories = searchPath(machine.variable).filter((place) => !isInline(place));
  return directories.flatMap((directory) =>
    machine
      .list(directory)
      .filter((folder) => folder.length <= 2)
      .map((folder) => `${directory}/${folder}`),
  );
}

export function databaseNames(machine: Machine): Bytes[] {
  return [...new Set(foldersOnPath(machine).flatMap((folder) => machine.list(folder)))];
}

/** Empty directories, which slim containers keep, are no database. */
export function hasDatabase(machine: Machine): boolean {
  return foldersOnPath(machine).some((folder) => machine.list(folder).length > 0);
}
