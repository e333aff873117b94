// What the commands do to a terminal's modes, as pure functions.
import type { Entry } from "../terminfo/entry";
import { DEFAULT_CHARACTERS, type Flag, type Termios } from "./termios";

export const FLAG_WORDS = ["input", "output", "control", "local"] as const;
type FlagWord = (typeof FLAG_WORDS)[number];

export type Modes = Readonly<Record<FlagWord, number>> & { readonly characters: readonly number[] };
export type Characters = Partial<Record<keyof Termios["indexes"], number>>;
type FlagChanges = Partial<Record<FlagWord, { off?: readonly Flag[]; on?: readonly Flag[] }>>;

const SANE: FlagChanges = {
  input: {
    off: ["IGNBRK", "PARMRK", "INPCK", "ISTRIP", "INLCR", "IGNCR", "IUCLC", "IXANY", "IXOFF"],
    on: ["BRKINT", "IGNPAR", "ICRNL", "IXON", "IMAXBEL"],
  },
  output: {
    off: ["OLCUC", "OCRNL", "ONOCR", "ONLRET", "OFILL", "OFDEL", "NLDLY", "CRDLY", "TABDLY", "BSDLY", "VTDLY", "FFDLY"],
    on: ["OPOST", "ONLCR"],
  },
  control: { off: ["CSIZE", "CSTOPB", "PARENB", "PARODD"], on: ["CS8", "CREAD"] },
  local: {
    off: ["ECHONL", "NOFLSH", "TOSTOP", "XCASE", "ECHOPRT"],
    on: ["ISIG", "ICANON", "ECHO", "ECHOE", "ECHOK", "ECHOCTL", "ECHOKE"],
  },
};

function mask(flags: readonly Flag[], termios: Termios): number {
  return flags.reduce((bits, flag) => bits | termios.flags[flag], 0);
}

function changeFlags(modes: Modes, changes: FlagChanges, termios: Termios): Modes {
  const changed = { ...modes };
  for (const word of FLAG_WORDS) {
    const { off = [], on = [] } = changes[word] ?? {};
    changed[word] = ((modes[word] & ~mask(off, termios)) | mask(on, termios)) >>> 0;
  }
  return changed;
}

export function withCharacters(modes: Modes, changes: Characters, termios: Termios): Modes {
  const characters = [...modes.characters];
  for (const [name, value] of Object.entries(changes)) characters[termios.indexes[name as keyof Characters]] = value;
  return { ...modes, characters };
}

/** Characters that the user chose stay. */
function fillCharacters(modes: Modes, defaults: Characters, termios: Termios): Modes {
  const unset = Object.entries(defaults).filter(([name]) => {
    const character = modes.characters[termios.indexes[name as keyof Characters]];
    return character === 0 || character === termios.disabled;
  });
  return withCharacters(modes, Object.fromEntries(unset), termios);
}

/**
 * Cooked, with echo, signals and newline translation: the first step of `reset`.
 * Without `CLOCAL` a serial line waits for a carrier, which a three-wire cable never gives, so there it stays.
 */
export function sane(modes: Modes, isSerial: boolean, termios: Termios): Modes {
  const cooked = changeFlags(fillCharacters(modes, DEFAULT_CHARACTERS, termios), SANE, termios);
  return isSerial ? cooked : changeFlags(cooked, { control: { off: ["CLOCAL"] } }, termios);
}

/** What `stty sane` does beyond `sane`. */
export function withLineEditing(modes: Modes, termios: Termios): Modes {
  return changeFlags(modes, { local: { off: ["FLUSHO", "EXTPROC"], on: ["IEXTEN"] } }, termios);
}

/** Each byte can be read as it arrives, and none is echoed. Ctrl-C still interrupts. */
export function bytewise(modes: Modes, termios: Termios): Modes {
  const unbuffered = changeFlags(modes, { local: { off: ["ICANON", "ECHO", "ECHONL", "IEXTEN"] } }, termios);
  return withCharacters(unbuffered, { VMIN: 1, VTIME: 0 }, termios);
}

/** On a terminal that overstrikes, its own backspace key erases. */
function eraseCharacter(entry: Entry): number {
  const key = entry.string("kbs");
  return entry.has("os") && key?.length === 1 ? key.charCodeAt(0) : DEFAULT_CHARACTERS.VERASE;
}

/** The editing characters and conversions that suit the entry: what both `init` and `reset` leave. */
export function suitedTo(entry: Entry, modes: Modes, termios: Termios): Modes {
  const { VINTR, VKILL } = DEFAULT_CHARACTERS;
  const newlines = entry.string("nel") === "\n" ? "off" : "on";
  const tabs = entry.has("hts") && entry.has("tbc") ? "off" : "on";
  const changes: FlagChanges[] = [
    { input: { [newlines]: ["ICRNL"] }, output: { [newlines]: ["ONLCR"] } },
    { output: { [tabs]: ["OXTABS"] }, local: { on: ["ECHO", "ECHOE", "ECHOK"] } },
  ];
  const filled = fillCharacters(modes, { VERASE: eraseCharacter(entry), VINTR, VKILL }, termios);
  return changes.reduce((result, change) => changeFlags(result, change, termios), filled);
}

export function translatesOutput(modes: Modes, termios: Termios): boolean {
  return (modes.output & mask(["TAB3", "ONLCR", "OCRNL", "ONLRET"], termios)) !== 0;
}

export function withRawOutput(modes: Modes, termios: Termios): Modes {
  return changeFlags(modes, { output: { off: ["OPOST"] } }, termios);
}
