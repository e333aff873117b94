import type { Bytes } from "../terminfo/bytes";

const SYSTEM_DIRECTORIES = "/etc/terminfo:/lib/terminfo:/usr/share/terminfo";
const OTHER_SYSTEMS =
  "/usr/lib/terminfo:/usr/local/share/terminfo:/opt/homebrew/opt/ncurses/share/terminfo:" +
  "/usr/local/opt/ncurses/share/terminfo:/home/linuxbrew/.linuxbrew/share/terminfo:" +
  "/run/current-system/sw/share/terminfo:/nix/var/nix/profiles/default/share/terminfo";

/** A place can hold a whole entry instead of naming a directory. */
export function isInline(place: Bytes): boolean {
  return place.startsWith("hex:") || place.startsWith("b64:");
}

/** The places to look, in order, given a way to read the environment. */
export function searchPath(variable: (name: string) => Bytes | undefined): Bytes[] {
  const home = variable("HOME");
  const termux = variable("PREFIX");
  // An empty element stands for the system's directories.
  const listed = variable("TERMINFO_DIRS")?.replace(/(?<=^|:)(?=:|$)/g, SYSTEM_DIRECTORIES) ?? "";
  const candidates = `${listed}:${SYSTEM_DIRECTORIES}:${OTHER_SYSTEMS}`.split(":");
  candidates.unshift(variable("TERMINFO") ?? "", home ? `${home}/.terminfo` : "");
  candidates.push(home ? `${home}/.nix-profile/share/terminfo` : "", termux ? `${termux}/share/terminfo` : "");
  const places: Bytes[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const place = candidates[index];
    if (place && places.indexOf(place) < 0) places.push(place);
  }
  return places;
}

/** Where a directory would keep an entry: under its first letter or, on macOS, that letter in hex. */
export function entryPaths(directory: Bytes, name: Bytes): Bytes[] {
  return [`${directory}/${name[0]}/${name}`, `${directory}/${name.charCodeAt(0).toString(16)}/${name}`];
}
