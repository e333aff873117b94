// Where an entry may be. It does no I/O, so that the engine and the native front can share it.
import type { Bytes } from "../terminfo/bytes";
import { inBase } from "../terminfo/integer";

/** Reads an environment variable. An empty one counts as unset. */
export type Variables = (name: string) => Bytes | undefined;

const LONGEST_NAME = 255;

const SYSTEM_DIRECTORIES = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"];
const NIX = ["/run/current-system/sw/share/terminfo", "/nix/var/nix/profiles/default/share/terminfo"];

/** Each system has only its own, since a miss can be slow: on macOS, a look under /home wakes the automounter. */
export const OTHER_PLACES = {
  linux: ["/usr/lib/terminfo", "/usr/local/share/terminfo", "/home/linuxbrew/.linuxbrew/share/terminfo", ...NIX],
  darwin: [
    "/usr/local/share/terminfo",
    "/opt/homebrew/opt/ncurses/share/terminfo",
    "/usr/local/opt/ncurses/share/terminfo",
    ...NIX,
  ],
};

/** A place can hold a whole entry instead of naming a directory. */
export function isInline(place: Bytes): boolean {
  return place.startsWith("hex:") || place.startsWith("b64:");
}

/** The places in a variable. The colon after `hex` or `b64` separates nothing, and an empty place is the system's. */
function listedIn(list: Bytes | undefined): Bytes[] {
  const places = list === undefined ? [] : list.split(/(?<!(?:^|:)(?:hex|b64)):/);
  return places.flatMap((place) => (place ? [place] : SYSTEM_DIRECTORIES));
}

function under(directory: Bytes | undefined, path: string): Bytes[] {
  return directory ? [`${directory}/${path}`] : [];
}

/** The places to look, in order. */
export function searchPath(variable: Variables): Bytes[] {
  const places = listedIn(variable("TERMINFO")).concat(
    under(variable("HOME"), ".terminfo"),
    listedIn(variable("TERMINFO_DIRS")),
    SYSTEM_DIRECTORIES,
    OTHER_PLACES[process.platform === "darwin" ? "darwin" : "linux"],
    under(variable("HOME"), ".nix-profile/share/terminfo"),
    under(variable("PREFIX"), "share/terminfo"),
  );
  return places.filter((place, index) => places.indexOf(place) === index);
}

/** Whether a file in the database could have this name. */
export function isEntryName(name: Bytes): boolean {
  return !name.includes("/") && !name.includes("\0") && name !== "." && name !== ".." && name.length <= LONGEST_NAME;
}

/** The folders in which a directory could keep an entry: its first letter or, on macOS, that letter in hex. */
export function entryFolders(name: Bytes): Bytes[] {
  return [name.charAt(0), inBase(name.charCodeAt(0), 16)];
}
