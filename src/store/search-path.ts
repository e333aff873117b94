import type { Bytes } from "../terminfo/bytes";
import { variable } from "../tty/environment";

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
function listedIn(name: string): Bytes[] {
  const places = variable(name)?.split(/(?<!(?:^|:)(?:hex|b64)):/) ?? [];
  return places.flatMap((place) => place || SYSTEM_DIRECTORIES);
}

function under(name: string, path: string): Bytes[] {
  const directory = variable(name);
  return directory ? [`${directory}/${path}`] : [];
}

/** The places to look, in order. */
export function searchPath(): Bytes[] {
  const places = listedIn("TERMINFO").concat(
    under("HOME", ".terminfo"),
    listedIn("TERMINFO_DIRS"),
    SYSTEM_DIRECTORIES,
    OTHER_PLACES[process.platform === "darwin" ? "darwin" : "linux"],
    under("HOME", ".nix-profile/share/terminfo"),
    under("PREFIX", "share/terminfo"),
  );
  return places.filter((place, index) => places.indexOf(place) === index);
}

/** The folders in which a directory could keep an entry: its first letter or, on macOS, that letter in hex. */
export function entryFolders(name: Bytes): Bytes[] {
  return [name.charAt(0), name.charCodeAt(0).toString(16)];
}
