import type { Bytes } from "../terminfo/bytes";
import { variable } from "../tty/system";

const SYSTEM_DIRECTORIES = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"];
const OTHER_SYSTEMS = [
  "/usr/lib/terminfo",
  "/usr/local/share/terminfo",
  "/opt/homebrew/opt/ncurses/share/terminfo",
  "/usr/local/opt/ncurses/share/terminfo",
  "/home/linuxbrew/.linuxbrew/share/terminfo",
  "/run/current-system/sw/share/terminfo",
  "/nix/var/nix/profiles/default/share/terminfo",
];

/** A place can hold a whole entry instead of naming a directory. */
export function isInline(place: Bytes): boolean {
  return place.startsWith("hex:") || place.startsWith("b64:");
}

/** The places to look, in order. */
export function searchPath(): Bytes[] {
  const places: Bytes[] = [];
  const add = (place: Bytes | undefined): void => {
    if (place && !places.includes(place)) places.push(place);
  };
  const addAll = (some: readonly Bytes[]): void => {
    for (const place of some) add(place);
  };
  const home = variable("HOME");
  const termux = variable("PREFIX");
  add(variable("TERMINFO"));
  add(home && `${home}/.terminfo`);
  for (const place of variable("TERMINFO_DIRS")?.split(":") ?? []) addAll(place ? [place] : SYSTEM_DIRECTORIES);
  addAll(SYSTEM_DIRECTORIES);
  addAll(OTHER_SYSTEMS);
  add(home && `${home}/.nix-profile/share/terminfo`);
  add(termux && `${termux}/share/terminfo`);
  return places;
}

/** Where a directory would keep an entry: under its first letter or, on macOS, that letter in hex. */
export function entryPaths(directory: Bytes, name: Bytes): Bytes[] {
  return [`${directory}/${name[0]}/${name}`, `${directory}/${name.charCodeAt(0).toString(16)}/${name}`];
}
