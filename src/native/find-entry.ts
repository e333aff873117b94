import { entryFolders, isEntryName, isInline, searchPath } from "../store/search-path";
import type { Bytes } from "../terminfo/bytes";
import { Entry } from "../terminfo/entry";
import { giveUp } from "./give-up";
import { readFile, variable } from "./host";

/** The first entry of this name in the database. Gives up on one that is missing, inline, generic or damaged. */
export function findEntry(name: Bytes): Entry {
  if (name === "" || !isEntryName(name)) giveUp();
  for (const place of searchPath(variable)) {
    if (isInline(place)) giveUp();
    for (const folder of entryFolders(name)) {
      const content = readFile(`${place}/${folder}/${name}`);
      if (content === undefined) continue;
      const entry = new Entry(content);
      if (entry.isGeneric) giveUp();
      return entry;
    }
  }
  giveUp();
}
