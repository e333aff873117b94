import type { Session } from "../session/session";
import { entryInstaller } from "../shell/entry-installer";
import { entryFolders } from "../store/search-path";
import { encode, LARGEST_16_BIT } from "../terminfo/encode";

/** A built-in entry answers even with `-T`, since making it known to other programs is the point. */
export function exportEntry({ store, termName: name, out }: Session): void {
  const found = store.find(name);
  if (!found) throw store.failure(name);
  const { entry } = found;
  const names = entry.names.includes(name) ? entry.names : [name, entry.longName];
  // Old ncurses reads only 16-bit numbers, and only the count of a direct-colour entry's colours needs more.
  const numberBytes = (entry.number("colors") ?? 0) > LARGEST_16_BIT ? 4 : 2;
  out.append(entryInstaller(name, entryFolders(name), encode(names.join("|"), entry.capabilities(), numberBytes)));
}
