// Keys that are sent as numbers: in the kitty protocol, and by xterm's modifyOtherKeys.
import { encodeUtf8 } from "../terminfo/bytes";
import { characterKey, type Key, keyOf, Modifier, modified, UNKNOWN } from "./key";

/** The protocol numbers the keys that have no character in Unicode's private area. */
const PRIVATE = { first: 0xe000, last: 0xf8ff };
const F13 = 57376;
const KEYPAD_0 = 57399;
const KEYPAD = "0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down page-up page-down home end insert delete";
const LAST_CODE_POINT = 0x10ffff;

function keyNumbered(code: number): Key {
  if (code >= F13 && code < KEYPAD_0) return keyOf(`f${13 + code - F13}`);
  if (code >= PRIVATE.first && code <= PRIVATE.last) return keyOf(KEYPAD.split(" ")[code - KEYPAD_0]);
  return code > 0 && code <= LAST_CODE_POINT ? characterKey(encodeUtf8(String.fromCodePoint(code))) : UNKNOWN;
}

function capitalOf(code: number): number {
  const letter = code <= LAST_CODE_POINT ? String.fromCodePoint(code) : "";
  const capital = letter.toUpperCase();
  return capital !== letter.toLowerCase() && capital.length === letter.length ? (capital.codePointAt(0) ?? 0) : 0;
}

/** `codes` are the key's character, then if given that with Shift, and that in the Latin layout. */
export function numberedKey([code = 0, shifted = 0, latin = 0]: readonly number[], modifiers: number): Key {
  if (modifiers & Modifier.Ctrl) return modified(keyNumbered(code > 0x7f && latin ? latin : code), modifiers);
  // A character that Shift or Caps Lock makes is named by itself, as it is when it is sent plainly.
  const made =
    modifiers & Modifier.Shift ? shifted || capitalOf(code) : modifiers & Modifier.CapsLock && capitalOf(code);
  return made ? modified(keyNumbered(made), modifiers & ~Modifier.Shift) : modified(keyNumbered(code), modifiers);
}
