// Terminals that are too new for many systems' databases, and what they can do beyond xterm-256color.
import type { Bytes } from "../terminfo/bytes";
import type { Capability } from "../terminfo/entry";

interface ModernTerminal {
  /** What it sets TERM to. */
  readonly names: readonly string[];
  readonly longName: string;
  /** Entries that describe it better than xterm-256color does, best first. */
  readonly bases: readonly string[];
  readonly additions: readonly Capability[];
}

const flag = (name: Bytes, extended = true): Capability => ({ type: "boolean", name, extended, value: true });
const string = (name: Bytes, value: Bytes, extended = true): Capability => ({ type: "string", name, extended, value });
const STANDARD = false;

export const DIRECT_COLOUR: readonly Capability[] = [flag("Tc")];

const MODERN: readonly Capability[] = [
  ...DIRECT_COLOUR,
  flag("Su"),
  string("Smulx", "\x1b[4:%p1%dm"),
  string("Setulc", "\x1b[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm"),
  string("Sync", "\x1b[?2026%?%p1%{1}%-%tl%eh%;"),
  // The window's title serves as the status line.
  flag("hs", STANDARD),
  string("tsl", "\x1b]2;", STANDARD),
  string("fsl", "\x07", STANDARD),
  string("dsl", "\x1b]2;\x07", STANDARD),
];

export const MODERN_TERMINALS: readonly ModernTerminal[] = [
  { names: ["contour", "contour-latest"], longName: "Contour", bases: ["contour"], additions: MODERN },
  { names: ["foot-extra"], longName: "foot", bases: ["foot"], additions: DIRECT_COLOUR },
  { names: ["xterm-ghostty", "ghostty"], longName: "Ghostty", bases: ["ghostty", "xterm-ghostty"], additions: MODERN },
  { names: ["xterm-kitty"], longName: "KovId's TTY", bases: ["kitty", "xterm-kitty"], additions: MODERN },
  { names: ["mintty"], longName: "mintty", bases: [], additions: MODERN },
  { names: ["ms-terminal"], longName: "Windows Terminal", bases: [], additions: MODERN },
  { names: ["rio", "xterm-rio"], longName: "Rio", bases: ["rio", "xterm-rio"], additions: MODERN },
  { names: ["wezterm"], longName: "WezTerm", bases: [], additions: MODERN },
];
