// The tables of runtime/keys.sh, which are made by asking the engine's own code for each name.
import { ansiKey } from "../../sequences/ansi-keys";
import { SPANNING_STARTS } from "../../sequences/control-string";
import { ESC } from "../../sequences/controls";
import { characterKey, nameOf, UNKNOWN } from "../../sequences/key";
import { Keyboard, REPLY_STARTS } from "../../sequences/keys";
import { SINGLE_BYTE_SETS } from "../../sequences/locale";
import { type Bytes, encodeUtf8 } from "../../terminfo/bytes";
import type { Entry } from "../../terminfo/entry";
import { quote } from "../quote";
import { assignments, define } from "../source";
import { byteRange } from "./byte-constants";
import { wordList } from "./rows";

const ENDINGS = [...byteRange(0x40, 0x7e), "$"];
const HIGHEST_KEY_NUMBER = 99;

function ansiName(bytes: Bytes): Bytes | undefined {
  const key = ansiKey(bytes);
  return key && nameOf(key);
}

/** The name of the key that sends an escape and then these bytes, if one does. */
function knownName(rest: Bytes): Bytes | undefined {
  const name = ansiName(ESC + rest);
  return name === UNKNOWN.name ? undefined : name;
}

/** A list for `_tput_look_up`, of the words that have a value. */
function table(words: readonly Bytes[], valueFor: (word: Bytes) => Bytes | undefined): Bytes {
  const groups = Map.groupBy(words, valueFor);
  return wordList([...groups].flatMap(([value, same]) => (value ? [[value, ...same]] : [])));
}

/** In runtime/input.sh, a return stands for NUL. */
const CONTROLS = [...byteRange(1, 0x1f), "\x7f"];
const sent = (byte: Bytes): Bytes => (byte === "\r" ? "\0" : byte);

function plainSequences(): Bytes[] {
  const numbered = Array.from({ length: HIGHEST_KEY_NUMBER }, (_, index) => `[${index + 1}~`);
  return [...["[", "O", "[["].flatMap((start) => ENDINGS.map((ending) => start + ending)), ...numbered];
}

/** What xterm's number, or rxvt's last byte, puts before a key's name. */
function modifierPrefix(held: Bytes): Bytes | undefined {
  return knownName(/\d/.test(held) ? `[3;${held}~` : `[3${held}`)?.replace(knownName("[3~") ?? "", "");
}

/** A pattern for the last bytes that a key can have after this opener. With any other, the engine need not be asked. */
function endingsAfter(opener: Bytes): Bytes {
  const endsKey = (ending: Bytes): boolean => ["1;2", "3", "97"].some((some) => knownName(opener + some + ending));
  return `[${ENDINGS.filter(endsKey).join("")}]`;
}

function matcher(name: string, starts: readonly Bytes[]): Bytes {
  return define(name, `case $1 in ${starts.map((start) => `${start}*`).join(" | ")}) ;; *) \\return 1 ;; esac`);
}

/** What the portable file does without. */
export function rareKeyTables(): Bytes[] {
  return [
    assignments({ bracket_endings: endingsAfter("["), letter_endings: endingsAfter("O") }),
    assignments({ cancel: "\x18\x1a", terminator: encodeUtf8("\x9c") }),
    matcher("_tput_may_span_lines", SPANNING_STARTS.map(quote)),
  ];
}

/** The first of these holds control characters. */
export function keyTables(): [controls: Bytes, ...rest: Bytes[]] {
  const replies = Object.entries(REPLY_STARTS).map(([opener, next]) => {
    const bytes = [...byteRange(0x21, 0x7e)].filter((byte) => next.test(byte));
    return `${quote(opener)}[${quote(bytes.join(""))}]`;
  });
  return [
    assignments({
      control_keys: table(CONTROLS, (byte) => nameOf(characterKey(sent(byte)))),
    }),
    assignments({ sequence_keys: table(plainSequences(), knownName) }),
    assignments({ modifiers: table([..."2345678$^@"], modifierPrefix) }),
    matcher("_tput_starts_reply", replies),
    matcher(
      "_tput_has_single_bytes",
      SINGLE_BYTE_SETS.map((name) => `*.${name}`),
    ),
  ];
}

/**
 * `_tput_own_key` knows the bytes that this entry reads otherwise than as ANSI keys. It sets `_tput_out` to the name, or
 * to nothing if more may follow, and fails for any other bytes. `_tput_own_starts` holds their first bytes.
 */
export function ownKeys(entry: Entry): Bytes[] {
  const keyboard = new Keyboard(entry);
  const starts = [...keyboard.own.keys()].flatMap((bytes) => [...bytes].map((_, last) => bytes.slice(0, last + 1)));
  const own = [...new Set(starts)].filter((bytes) => keyboard.name(bytes) !== ansiName(bytes));
  const arms = own.map((bytes) => `${quote(bytes)}) _tput_out=${quote(keyboard.name(bytes) ?? "")};;`);
  return [
    define("_tput_own_key", "case $1 in", ...arms, "*) \\return 1;; esac"),
    assignments({ own_starts: [...new Set([ESC, ...own.map((bytes) => bytes.charAt(0))])].join("") }),
  ];
}
