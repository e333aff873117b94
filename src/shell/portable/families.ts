// The terminals that the portable file knows by name, and how each differs from compile/ansi-entry.ts.
import { ESC, SHIFT_IN } from "../../sequences/controls";
import type { Bytes } from "../../terminfo/bytes";

export interface Family {
  /** Families that share a name share its strings and its colours. */
  readonly name: string;
  /** Patterns for `TERM`. */
  readonly types: readonly string[];
  /** What its own entry lacks, and so is absent here too. `all` leaves `dumb` its bell, return and newline. */
  readonly lacks: readonly string[] | "all";
  readonly strings: Readonly<Record<string, Bytes>>;
}

/** These end line drawing in the other of the two ways. */
const ENDS_BY_SHIFT = { sgr0: `${ESC}[m${SHIFT_IN}` };

const words = (list: string): string[] => list.split(" ");
/** The first whose types match counts. Any other terminal is for the tput on `PATH`. */
export const FAMILIES: readonly Family[] = [
  { name: "none", types: ["''"], lacks: "all", strings: {} },
  { name: "dumb", types: ["dumb"], lacks: "all", strings: {} },
  { name: "other", types: words("*-m *-mono *-vt52"), lacks: [], strings: {} },
  { name: "rgb", types: ["*kitty*"], lacks: words("E3 blink invis"), strings: {} },
  { name: "rgb", types: words("foot* wezterm* *ghostty contour* rio *-rio"), lacks: [], strings: {} },
  { name: "new", types: words("alacritty* mintty* ms-terminal"), lacks: [], strings: {} },
  {
    name: "xterm",
    types: ["xterm*"],
    lacks: [],
    // The cursor stops blinking, and the window's title comes back with the main screen.
    strings: {
      cnorm: `${ESC}[?12l${ESC}[?25h`,
      smcup: `${ESC}[?1049h${ESC}[22;0;0t`,
      rmcup: `${ESC}[?1049l${ESC}[23;0;0t`,
    },
  },
  {
    name: "screen",
    types: ["screen*"],
    lacks: words("E3 ech sitm ritm invis smxx rmxx smam rmam"),
    // GNU screen takes the sequence for italics to mean standout.
    strings: { ...ENDS_BY_SHIFT, smso: `${ESC}[3m`, rmso: `${ESC}[23m` },
  },
  { name: "tmux", types: ["tmux*"], lacks: words("ech smam rmam"), strings: ENDS_BY_SHIFT },
  { name: "ansi", types: ["rxvt-unicode*"], lacks: words("E3 dim invis smxx rmxx"), strings: {} },
  {
    name: "rxvt",
    types: ["rxvt*"],
    lacks: words("E3 ech dch dch1 indn rin dim sitm ritm invis smxx rmxx smam rmam"),
    strings: { ...ENDS_BY_SHIFT, smcup: `${ESC}7${ESC}[?47h`, rmcup: `${ESC}[2J${ESC}[?47l${ESC}8` },
  },
  { name: "putty", types: ["putty*"], lacks: words("ich dim sitm ritm invis smxx rmxx"), strings: ENDS_BY_SHIFT },
  {
    name: "linux",
    types: ["linux*"],
    lacks: words("indn rin sitm ritm invis smxx rmxx smcup rmcup"),
    strings: ENDS_BY_SHIFT,
  },
  { name: "ansi", types: ["konsole*"], lacks: words("E3 el1 ich"), strings: {} },
  { name: "ansi", types: ["vte*"], lacks: ["E3"], strings: {} },
  { name: "ansi", types: words("st st-*"), lacks: words("E3 smam rmam"), strings: {} },
];

interface Depth {
  /** Patterns for `TYPE:FAMILY`. */
  readonly types: readonly string[];
  readonly colours: number;
  /** Whether a hex colour is exact, whatever `COLORTERM` says. */
  readonly isDirect?: true;
}

/** The first that matches counts. */
export const DEPTHS: readonly Depth[] = [
  { types: words("*-direct* *-24bit* *-truecolor*"), colours: 1 << 24, isDirect: true },
  { types: ["*-16color*"], colours: 16 },
  { types: words("*-88color* rxvt-unicode:*"), colours: 88 },
  { types: ["*:rgb"], colours: 256, isDirect: true },
  { types: words("*-256color* *:new"), colours: 256 },
  { types: ["*"], colours: 8 },
];
