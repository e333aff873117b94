// The sequences that ANSI terminals send for keys, and the other things that they send, which are no keys.
import type { Bytes } from "../terminfo/bytes";
import { ESC } from "./controls";
import { characterKey, type Key, keyOf, Modifier, modified, UNKNOWN } from "./key";
import { numberedKey } from "./numbered-keys";

/** No key and no report is longer, so a sequence that goes on is given up. */
const LONGEST_SEQUENCE = 256;
/** The kitty protocol's event for a key that is let go. */
const RELEASE = 3;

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

/** Whether more bytes of a UTF-8 character are to come. */
function isPartOfCharacter(bytes: Bytes): boolean {
  return /^(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/.test(bytes);
}

/** What follows `ESC [`. Each parameter may have parts, which colons separate. */
function controlSequenceKey(parameters: readonly (readonly number[])[], ending: string): Key {
  const [codes = [], [held = 0, event = 0] = [], third = []] = parameters;
  const [first = 0] = codes;
  const modifiers = Math.max(held - 1, 0);
  if (event === RELEASE) return UNKNOWN;
  if (ending === "u") return numberedKey(codes, modifiers);
  if (ending === "~") return first === 27 ? numberedKey(third, modifiers) : keyOf(BY_NUMBER[first], modifiers);
  if (ending in RXVT_ENDINGS) return keyOf(BY_NUMBER[first], RXVT_ENDINGS[ending]);
  // A cursor report for the first row looks like F3 with modifiers. With none, or too many, it can only be a report.
  if (first > 1 || third.length > 0 || (ending === "R" && first === 1 && (held < 2 || held > 8))) return UNKNOWN;
  if (ending === "Z") return keyOf("tab", Modifier.Shift | modifiers);
  return keyOf(BY_LETTER[ending], modifiers);
}

/** What follows `ESC O`. */
function applicationKey(parameters: readonly number[], ending: string): Key {
  if (ending === "M") return keyOf("enter");
  if (/[a-d]/.test(ending)) return keyOf(BY_LETTER[ending.toUpperCase()], Modifier.Ctrl);
  const name = BY_LETTER[ending] ?? KEYPAD[ending.charCodeAt(0) - "j".charCodeAt(0)];
  return keyOf(name, Math.max((parameters.at(-1) ?? 0) - 1, 0));
}

/** `ESC [ M` is followed by a button, a column and a row. Each is a byte, or in one mode a UTF-8 character. */
function mouseReport(report: Bytes): Key | undefined {
  return report.replace(/[\xc2-\xdf][\x80-\xbf]/g, " ").replace(/[\xc2-\xdf]$/, "").length < 3 ? undefined : UNKNOWN;
}

/** What follows `ESC [` or `ESC O`. */
function sequenceKey(opener: string, rest: Bytes): Key | undefined {
  // rxvt ends some keys with a dollar, which in any other sequence comes before the last byte.
  const [, digits = "", marks = "", ending] = /^(\d+)()(\$)$/.exec(rest) ?? /^([0-?]*)([ -/]*)(.?)$/s.exec(rest) ?? [];
  if (!ending) return rest.length < LONGEST_SEQUENCE ? undefined : UNKNOWN;
  if (marks || /[<-?]/.test(digits)) return UNKNOWN;
  const parameters = digits.split(";").map((parameter) => parameter.split(":").map(Number));
  return opener === "[" ? controlSequenceKey(parameters, ending) : applicationKey(parameters.flat(), ending);
}

/** The usual ANSI key for what follows an ESC; undefined while more may follow. */
function escapedKey(rest: Bytes): Key | undefined {
  if (rest.startsWith("[[")) return rest.length < 3 ? undefined : keyOf(LINUX_FUNCTION_KEYS[rest.charAt(2)]);
  if (rest.startsWith("[M")) return mouseReport(rest.slice(2));
  if (/^\[[a-d]$/.test(rest)) return keyOf(BY_LETTER[rest.charAt(1).toUpperCase()], Modifier.Shift);
  if (/^[[O]/.test(rest)) return sequenceKey(rest.charAt(0), rest.slice(1));
  const key = rest === "" ? undefined : ansiKey(rest);
  return key && modified(key, Modifier.Alt);
}

export function ansiKey(bytes: Bytes): Key | undefined {
  // One escape before a key means Alt; a second means nothing.
  if (bytes.startsWith(ESC.repeat(3))) return UNKNOWN;
  if (bytes.startsWith(ESC)) return escapedKey(bytes.slice(1));
  return isPartOfCharacter(bytes) ? undefined : characterKey(bytes);
}
