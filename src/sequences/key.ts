// A key with its modifiers, and the keys that send a single character.
import { type Bytes, decodeUtf8 } from "../terminfo/bytes";
import { ESC } from "./controls";

/** The bits of xterm's modifier parameter, less one. The higher ones are Super, Hyper, Meta and the two locks. */
export enum Modifier {
  None = 0,
  Shift = 1,
  Alt = 2,
  Ctrl = 4,
  Unnamed = 8 | 16 | 32,
  CapsLock = 64,
}

export interface Key {
  readonly name: Bytes;
  readonly modifiers: number;
}

export const UNKNOWN: Key = { name: "unknown", modifiers: Modifier.None };

export const PLAIN_KEYS = new Map(
  Object.entries({ "\r": "enter", "\n": "enter", "\t": "tab", " ": "space", [ESC]: "escape", "\x7f": "backspace" }),
);

export function keyOf(name: Bytes | undefined, modifiers: number = Modifier.None): Key {
  return name === undefined ? UNKNOWN : { name, modifiers };
}

export function modified(key: Key, modifiers: number): Key {
  return key === UNKNOWN ? key : keyOf(key.name, key.modifiers | modifiers);
}

export function characterKey(bytes: Bytes): Key {
  if (PLAIN_KEYS.has(bytes)) return keyOf(PLAIN_KEYS.get(bytes));
  if (bytes === "\b") return keyOf("backspace");
  if (bytes === "\0") return keyOf("space", Modifier.Ctrl);
  if (bytes.length === 1 && bytes < " ") {
    return keyOf(String.fromCharCode(bytes.charCodeAt(0) + 0x40).toLowerCase(), Modifier.Ctrl);
  }
  return /^[^\p{Cc}\ufffd]$/u.test(decodeUtf8(bytes)) ? keyOf(bytes) : UNKNOWN;
}

/** A key with a modifier that has no name must not pass for the same key without it. */
export function nameOf({ name, modifiers }: Key): Bytes {
  if (modifiers & Modifier.Unnamed) return UNKNOWN.name;
  const prefix = (bit: number, word: string): string => (modifiers & bit ? word : "");
  return prefix(Modifier.Ctrl, "ctrl-") + prefix(Modifier.Alt, "alt-") + prefix(Modifier.Shift, "shift-") + name;
}
