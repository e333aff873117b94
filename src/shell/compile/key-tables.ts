// The tables of lib/screen/names.sh, which are made by asking the engine's own code for each name.
import { ansiKey } from "../../sequences/ansi-keys";
import { SPANNING_STARTS } from "../../sequences/control-string";
import { ESC } from "../../sequences/controls";
import { characterKey, nameOf, UNKNOWN } from "../../sequences/key";
import { Keyboard, REPLY_STARTS } from "../../sequences/keys";
import { SINGLE_BYTE_SETS } from "../../sequences/locale";
import type { Bytes } from "../../terminfo/bytes";
import type { Entry } from "../../terminfo/entry";
import { quote } from "../quote";
import { assignments, define } from "../source";
import { byteRange, CONTROLS } from "./byte-constants";
import { listVariable, lookUp, picker, predicate } from "./layout";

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

/** In lib/screen/input.sh, a return stands for NUL. */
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

/** For installed/rare-keys.sh. */
export function rareKeyEndings(): Bytes {
  return assignments({ bracket_endings: endingsAfter("["), letter_endings: endingsAfter("O") });
}

function replyPatterns(): string[] {
  return Object.entries(REPLY_STARTS).map(([opener, next]) => {
    const bytes = [...byteRange(0x21, 0x7e)].filter((byte) => next.test(byte));
    return `${quote(opener)}[${quote(bytes.join(""))}]*`;
  });
}

export function keyTables(): string[] {
  return [
    picker(
      "Sets _tput_value to the name of the key whose byte is at the place $1 in _tput_controls.",
      "_tput_control_key",
      '"$1"',
      [...CONTROLS].map((byte) => nameOf(characterKey(sent(byte)))),
    ),
    listVariable(
      "What each key sends after an escape, and its name.",
      "_tput_sequence_keys",
      plainSequences().flatMap((bytes) => (knownName(bytes) ? `${bytes}=${knownName(bytes)}` : [])),
    ),
    lookUp(
      "Sets _tput_value to what xterm's number $1, or rxvt's last byte $1, puts before a key's name.",
      "_tput_modifier_prefix",
      [..."2345678$^@"],
      modifierPrefix,
    ),
    predicate("Whether an escape and then $1 start a terminal's reply.", "_tput_starts_reply", replyPatterns()),
    predicate(
      "Whether the reply $1 is an image or the clipboard, which may have newlines.",
      "_tput_may_span_lines",
      SPANNING_STARTS.map((start) => `${quote(start)}*`),
    ),
    predicate(
      "Whether each character is one byte in the locale $1.",
      "_tput_has_single_bytes",
      SINGLE_BYTE_SETS.map((name) => `*.${name}*`),
    ),
  ];
}

/**
 * `_tput_name_own_key` knows the bytes that this entry reads otherwise than as ANSI keys. It sets `_tput_pressed` to the
 * name, or to nothing if more may follow, and fails for any other bytes.
 * `_tput_own_starts` holds their first bytes.
 */
export function ownKeys(entry: Entry): Bytes[] {
  const keyboard = new Keyboard(entry);
  const starts = [...keyboard.own.keys()].flatMap((bytes) => [...bytes].map((_, last) => bytes.slice(0, last + 1)));
  const own = [...new Set(starts)].filter((bytes) => keyboard.name(bytes) !== ansiName(bytes));
  const arms = own.map((bytes) => `${quote(bytes)}) _tput_pressed=${quote(keyboard.name(bytes) ?? "")};;`);
  return [
    define("_tput_name_own_key", "case $1 in", ...arms, "*) \\return 1;; esac"),
    assignments({ own_starts: [...new Set(own.map((bytes) => bytes.charAt(0)))].join("") }),
  ];
}
