import type { Bytes } from "./bytes";
import { findByName } from "./names";
import { type Summary, writtenSummary } from "./summary-table";

/** Keys whose long name, less `key_`, is not what the key is called. */
const KEY_LABELS = new Map(
  Object.entries({
    a1: "Keypad Top Left",
    a3: "Keypad Top Right",
    b2: "Keypad Centre",
    beg: "Begin",
    btab: "Shift-Tab",
    c1: "Keypad Bottom Left",
    c3: "Keypad Bottom Right",
    catab: "Clear All Tabs",
    ctab: "Clear Tab",
    dc: "Delete",
    dl: "Delete Line",
    eic: "End Insert",
    eol: "Erase Line",
    eos: "Erase Screen",
    ic: "Insert",
    il: "Insert Line",
    ll: "Home Down",
    npage: "Page Down",
    ppage: "Page Up",
    rsume: "Resume",
    sf: "Scroll Forward",
    sr: "Scroll Back",
    stab: "Set Tab",
  }),
);

/** xterm's names for modified keys: one of these, then a digit for the modifiers. */
const MODIFIED_KEYS = new Map(
  Object.entries({
    DC: "Delete",
    DN: "Down",
    END: "End",
    FND: "Find",
    HOM: "Home",
    IC: "Insert",
    LFT: "Left",
    NXT: "Page Down",
    PRV: "Page Up",
    RIT: "Right",
    UP: "Up",
  }),
);
const MODIFIERS = ["Shift", "Alt", "Alt-Shift", "Ctrl", "Ctrl-Shift", "Ctrl-Alt", "Ctrl-Alt-Shift"];

function keyLabel(key: string): string {
  return KEY_LABELS.get(key) ?? key.charAt(0).toUpperCase() + key.slice(1);
}

function keyName(name: Bytes): string | undefined {
  const key = /^key_(.+)/.exec(findByName(name)?.longName ?? "")?.[1];
  // A shifted key has a name in capitals, and an `s` in its long name.
  if (key) return /^k[A-Z]/.test(name) ? `Shift-${keyLabel(key.slice(1))}` : keyLabel(key);
  const [, base = "", digit] = /^k([A-Z]+)([3-8])?$/.exec(name) ?? [];
  if (MODIFIED_KEYS.has(base)) return `${MODIFIERS[Number(digit ?? 2) - 2]}-${MODIFIED_KEYS.get(base)}`;
  const keypad = /^k(?:p([A-Z]{3}|\d)|([abc]\d))$/.exec(name);
  return keypad ? `Keypad ${keypad[1] ?? keypad[2]?.toUpperCase()}` : undefined;
}

function patterned(name: Bytes): string | undefined {
  const key = keyName(name);
  if (key) return `what the ${key} key sends`;
  if (/^lf(\d|10)$/.test(name)) return `the label on the F${name.slice(2)} key`;
  return /^u\d$/.test(name) ? "a string for local use" : undefined;
}

/** Every standard capability has one. An extension that few entries use has an empty text. */
export function summaryOf(name: Bytes): Summary {
  return writtenSummary(name) ?? { text: patterned(name) ?? "", parameters: [] };
}
