// Names the bytes that one terminal's keys send.
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { ansiKey } from "./ansi-keys";
import { ESC } from "./controls";
import { characterKey, type Key, keyOf, Modifier, modified, nameOf, PLAIN_KEYS, UNKNOWN } from "./key";

// biome-ignore format: a table of short names reads better packed
const BY_CAPABILITY = {
  kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home", kend: "end", kpp: "page-up",
  knp: "page-down", kich1: "insert", kdch1: "delete", kent: "enter", kbs: "backspace",
};

/** For each character that opens a reply after an escape, the bytes that can come next. */
export const REPLY_STARTS: Readonly<Record<string, RegExp>> = { "]": /[\dLl]/, P: /[\d>!]/, _: /G/ };

/** The terminal's driver may or may not have turned a carriage return into a newline. */
function asRead(bytes: Bytes): Bytes {
  return bytes.replaceAll("\r", "\n");
}

/** The key for one byte that is not ASCII, with Alt if escapes come before it. The first 32 of those bytes are controls. */
function singleByteKey(bytes: Bytes): Key | undefined {
  const byte = bytes.replaceAll(ESC, "");
  if (byte.length !== 1 || byte < "\x80") return undefined;
  return byte < "\xa0" ? UNKNOWN : keyOf(byte, bytes === byte ? Modifier.None : Modifier.Alt);
}

/** The keys of one terminal: its entry's, then the usual ANSI ones. */
export class Keyboard {
  /** The names of the entry's own sequences. */
  readonly own = new Map<Bytes, Bytes>();
  private readonly singleBytes: boolean;

  /** With `singleBytes`, a character is one byte, and not UTF-8. */
  constructor(entry: Entry, singleBytes = false) {
    this.singleBytes = singleBytes;
    const functionKeys = Array.from({ length: 24 }, (_, index) => [`kf${24 - index}`, `f${24 - index}`] as const);
    for (const [capability, name] of [...functionKeys, ["kcbt", "shift-tab"], ...Object.entries(BY_CAPABILITY)]) {
      const sequence = entry.string(capability);
      // An entry may call Shift-F1 F13, and a terminal whose Down key sends a newline still has Enter.
      if (sequence && !sequence.includes(";") && !PLAIN_KEYS.has(sequence)) this.own.set(asRead(sequence), name);
    }
  }

  /**
   * A reply that is a control string starts as Alt-], Alt-Shift-P or Alt-_ does. For those keys, gives the form of the
   * next byte that would make them one.
   */
  replyAfter(bytes: Bytes): RegExp | undefined {
    return bytes.startsWith(ESC) && !this.own.has(bytes) ? REPLY_STARTS[bytes.replaceAll(ESC, "")] : undefined;
  }

  /** The key's name, or undefined if more bytes may belong to it. */
  name(sent: Bytes): Bytes | undefined {
    const bytes = asRead(sent);
    if (this.own.has(bytes)) return this.own.get(bytes);
    if ([...this.own.keys()].some((sequence) => sequence.startsWith(bytes))) return undefined;
    const key = (this.singleBytes && singleByteKey(bytes)) || ansiKey(bytes);
    return key && nameOf(key);
  }

  /** The name when no more bytes came. */
  finalName(bytes: Bytes): Bytes {
    if (bytes.length === 1) return nameOf(characterKey(bytes));
    const isAlt = bytes.length === 2 && bytes.startsWith(ESC);
    return nameOf(isAlt ? modified(characterKey(bytes.slice(1)), Modifier.Alt) : UNKNOWN);
  }
}
