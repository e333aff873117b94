// Names the bytes that a key sends.
import { type Bytes, decodeUtf8 } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";

/** The bits of xterm's modifier parameter, less one. */
enum Modifier {
  None = 0,
  Shift = 1,
  Alt = 2,
  Ctrl = 4,
  Meta = 8,
}

interface Key {
  readonly name: Bytes;
  readonly modifiers: number;
}

const ESC = "\x1b";
const UNKNOWN: Key = { name: "unknown", modifiers: Modifier.None };
/** No key sends more, so a sequence that goes on is given up. */
const LONGEST_KEY = 32;

const PLAIN_KEYS = new Map(
  Object.entries({ "\r": "enter", "\n": "enter", "\t": "tab", " ": "space", [ESC]: "escape", "\x7f": "backspace" }),
);

// biome-ignore format: a table of short names reads better packed
const BY_CAPABILITY = {
  kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home", kend: "end", kpp: "page-up",
  knp: "page-down", kich1: "insert", kdch1: "delete", kent: "enter", kbs: "backspace",
};

/** By the letter that ends `ESC [` or `ESC O`. */
// biome-ignore format: a table of short names reads better packed
const BY_LETTER: Record<string, string> = {
  A: "up", B: "down", C: "right", D: "left", H: "home", F: "end", P: "f1", Q: "f2", R: "f3", S: "f4",
};

/** By the number in `ESC [ n ~`. */
// biome-ignore format: a table of short names reads better packed
const BY_NUMBER: Record<number, string> = {
  1: "home", 2: "insert", 3: "delete", 4: "end", 5: "page-up", 6: "page-down", 7: "home", 8: "end",
  11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9", 21: "f10", 23: "f11",
  24: "f12", 25: "f13", 26: "f14", 28: "f15", 29: "f16", 31: "f17", 32: "f18", 33: "f19", 34: "f20",
};

/** By the letter after `ESC [ [`. */
const LINUX_FUNCTION_KEYS: Record<string, string> = { A: "f1", B: "f2", C: "f3", D: "f4", E: "f5" };

/** rxvt puts these in the place of the `~`. */
const RXVT_ENDINGS: Record<string, number> = {
  $: Modifier.Shift,
  "^": Modifier.Ctrl,
  "@": Modifier.Ctrl | Modifier.Shift,
};

/** The keypad in application mode, from `ESC O j` on. */
const KEYPAD = "*+,-./0123456789";

function keyOf(name: Bytes | undefined, modifiers: number = Modifier.None): Key {
  return name === undefined ? UNKNOWN : { name, modifiers };
}

function modified(key: Key, modifiers: number): Key {
  return key === UNKNOWN ? key : keyOf(key.name, key.modifiers | modifiers);
}

/** Whether more bytes of a UTF-8 character are to come. */
function isPartOfCharacter(bytes: Bytes): boolean {
  return /^(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/.test(bytes);
}

function characterKey(bytes: Bytes): Key {
  if (PLAIN_KEYS.has(bytes)) return keyOf(PLAIN_KEYS.get(bytes));
  if (bytes === "\b") return keyOf("backspace");
  if (bytes === "\0") return keyOf("space", Modifier.Ctrl);
  if (bytes.length === 1 && bytes < " ") {
    return keyOf(String.fromCharCode(bytes.charCodeAt(0) + 0x40).toLowerCase(), Modifier.Ctrl);
  }
  return /^[^\p{Cc}\ufffd]$/u.test(decodeUtf8(bytes)) ? keyOf(bytes) : UNKNOWN;
}

/** A key that is sent as its character's number: `ESC [ 97 ; 5 u`, or xterm's `ESC [ 27 ; 5 ; 97 ~`. */
function numberedCharacter(code: number): Key {
  return code > 0 && code < 0x80 ? characterKey(String.fromCharCode(code)) : UNKNOWN;
}

/** What follows `ESC [`. */
function controlSequenceKey(parameters: readonly number[], ending: string): Key {
  const [first = 0, second = 1, third = 0] = parameters;
  const modifiers = Math.max(second - 1, 0);
  if (ending === "u") return modified(numberedCharacter(first), modifiers);
  if (ending === "~") return modified(first === 27 ? numberedCharacter(third) : keyOf(BY_NUMBER[first]), modifiers);
  if (ending in RXVT_ENDINGS) return keyOf(BY_NUMBER[first], RXVT_ENDINGS[ending]);
  if (first > 1) return UNKNOWN;
  if (ending === "Z") return keyOf("tab", Modifier.Shift | modifiers);
  if (/[a-d]/.test(ending)) return keyOf(BY_LETTER[ending.toUpperCase()], Modifier.Shift);
  return keyOf(BY_LETTER[ending], modifiers);
}

/** What follows `ESC O`. */
function applicationKey(parameters: readonly number[], ending: string): Key {
  if (ending === "M") return keyOf("enter");
  if (/[a-d]/.test(ending)) return keyOf(BY_LETTER[ending.toUpperCase()], Modifier.Ctrl);
  const name = BY_LETTER[ending] ?? KEYPAD[ending.charCodeAt(0) - "j".charCodeAt(0)];
  return keyOf(name, Math.max((parameters.at(-1) ?? 0) - 1, 0));
}

/** The usual ANSI key for what follows an ESC; undefined while more may follow. */
function escapedKey(rest: Bytes): Key | undefined {
  if (rest.startsWith("[[")) return rest.length < 3 ? undefined : keyOf(LINUX_FUNCTION_KEYS[rest.charAt(2)]);
  const [, opener, digits = "", ending] = /^([[O])([0-?]*)(.?)$/s.exec(rest) ?? [];
  if (opener === undefined) {
    const key = rest === "" ? undefined : ansiKey(rest);
    return key && modified(key, Modifier.Alt);
  }
  if (!ending) return rest.length < LONGEST_KEY ? undefined : UNKNOWN;
  const parameters = digits.split(";").map(Number);
  if (parameters.some(Number.isNaN)) return UNKNOWN;
  return opener === "[" ? controlSequenceKey(parameters, ending) : applicationKey(parameters, ending);
}

function ansiKey(bytes: Bytes): Key | undefined {
  // One escape before a key means Alt; a second means nothing.
  if (bytes.startsWith(ESC.repeat(3))) return UNKNOWN;
  if (bytes.startsWith(ESC)) return escapedKey(bytes.slice(1));
  return isPartOfCharacter(bytes) ? undefined : characterKey(bytes);
}

function nameOf({ name, modifiers }: Key): Bytes {
  const prefix = (bits: number, word: string): string => (modifiers & bits ? word : "");
  const prefixes = [
    prefix(Modifier.Ctrl, "ctrl-"),
    prefix(Modifier.Alt | Modifier.Meta, "alt-"),
    prefix(Modifier.Shift, "shift-"),
  ];
  return prefixes.join("") + name;
}

/** The terminal's driver may or may not have turned a carriage return into a newline. */
function asRead(bytes: Bytes): Bytes {
  return bytes.replaceAll("\r", "\n");
}

/** The keys of one terminal: its entry's, then the usual ANSI ones. */
export class Keyboard {
  private readonly own = new Map<Bytes, Bytes>();

  constructor(entry: Entry) {
    const functionKeys = Array.from({ length: 24 }, (_, index) => [`kf${24 - index}`, `f${24 - index}`] as const);
    for (const [capability, name] of [...functionKeys, ["kcbt", "shift-tab"], ...Object.entries(BY_CAPABILITY)]) {
      const sequence = entry.string(capability);
      // An entry may call Shift-F1 F13, and a terminal whose Down key sends a newline still has Enter.
      if (sequence && !sequence.includes(";") && !PLAIN_KEYS.has(sequence)) this.own.set(asRead(sequence), name);
    }
  }

  /** The key's name, or undefined if more bytes may belong to it. */
  name(sent: Bytes): Bytes | undefined {
    const bytes = asRead(sent);
    if (this.own.has(bytes)) return this.own.get(bytes);
    if ([...this.own.keys()].some((sequence) => sequence.startsWith(bytes))) return undefined;
    const key = ansiKey(bytes);
    return key && nameOf(key);
  }

  /** The name when no more bytes came. */
  finalName(bytes: Bytes): Bytes {
    if (bytes.length === 1) return nameOf(characterKey(bytes));
    const isAlt = bytes.length === 2 && bytes.startsWith(ESC);
    return nameOf(isAlt ? modified(characterKey(bytes.slice(1)), Modifier.Alt) : UNKNOWN);
  }
}
