// What each terminal must not be sent, beyond what its entry says.
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";

export type Feature = "cursor" | "colours" | "emulator" | "title" | "links";

type ReadVariable = (name: string) => Bytes | undefined;

interface Quirk {
  readonly terminal: string;
  readonly applies: (type: Bytes, variable: ReadVariable) => boolean;
  readonly lacks: readonly Feature[];
}

const QUIRKS: readonly Quirk[] = [
  {
    // It passes a colour query outwards, so the answer comes after the next reply, and lands in the shell.
    // tmux may call itself screen too.
    terminal: "GNU screen",
    applies: (type, variable) => Boolean(variable("STY")) || (type.startsWith("screen") && !variable("TMUX")),
    lacks: ["colours"],
  },
  {
    // It prints any OSC sequence as text. Its vterm package, which does not, leaves the colon out of the variable.
    terminal: "Emacs",
    applies: (type, variable) => type.startsWith("eterm") || /\bterm:|comint/.test(variable("INSIDE_EMACS") ?? ""),
    lacks: ["colours", "emulator", "title", "links"],
  },
  {
    // It reads OSC as its own palette command, and prints what does not fit that.
    terminal: "the Linux console",
    applies: (type) => type.startsWith("linux"),
    lacks: ["colours", "emulator", "title", "links"],
  },
];

/** Emulators whose entries may not say that they have a title. */
const HAVE_WINDOWS = /^(xterm|screen|tmux|rxvt|konsole|vte|gnome|putty|st|mlterm|nsterm|iterm2?|ms-terminal)\b/i;

function hasWindow(type: Bytes, entry: Entry): boolean {
  const opensTitle = (name: string): boolean => ["\x1b]0;", "\x1b]2;"].includes(entry.string(name) ?? "");
  return HAVE_WINDOWS.test(type) || entry.has("XT") || opensTitle("tsl") || opensTitle("TS");
}

/** Why the terminal must not be sent this feature's sequence; undefined if it can be. */
export function obstacle(feature: Feature, type: Bytes, entry: Entry, variable: ReadVariable): string | undefined {
  if (!entry.isAnsi) return "this is not an ANSI terminal";
  const quirk = QUIRKS.find(({ applies, lacks }) => lacks.includes(feature) && applies(type, variable));
  if (quirk) return `${quirk.terminal} cannot be asked that`;
  const needsWindow = feature === "title" || feature === "links";
  return needsWindow && !hasWindow(type, entry) ? "this terminal has no window" : undefined;
}

/** Going by the terminal's type and entry alone. */
export function supports(feature: Feature, type: Bytes, entry: Entry): boolean {
  return obstacle(feature, type, entry, () => undefined) === undefined;
}
