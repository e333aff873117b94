// `--soft reset`: undoes what a full-screen program leaves on, and keeps the screen and the cursor.

import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";
import { parse } from "../terminfo/program";

const CSI = "\x1b[";
const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";

function privateModesOff(...modes: number[]): Bytes {
  return modes.map((mode) => `${CSI}?${mode}l`).join("");
}

/** Each screen has its own stack of kitty keyboard modes. An old terminal may take `u` for "restore cursor". */
const KITTY_KEYBOARD_OFF = `${SAVE_CURSOR}${CSI}<99u${CSI}=0;1u${RESTORE_CURSOR}`;

/** The terminal's own soft reset, DECSTR, is not among them: xterm and kitty reset the user's palette on it. */
const ANSI_STEPS = [
  // End a control string that was cut off, and stop holding output back.
  `\x1b\\${privateModesOff(2026)}`,
  KITTY_KEYBOARD_OFF,
  // Leaving the alternate screen from the main one would jump to an old saved place, so enter it first.
  `${CSI}?1049h${CSI}?1049l`,
  KITTY_KEYBOARD_OFF,
  // Setting the margins homes the cursor.
  `${SAVE_CURSOR}${privateModesOff(69)}${CSI}r${RESTORE_CURSOR}`,
  // Mouse reporting in all its encodings, focus events, bracketed paste, and reports of a new theme or size.
  privateModesOff(9, 1000, 1001, 1002, 1003, 1005, 1006, 1015, 1016, 1004, 2004, 2031, 2048),
  // Application cursor keys and keypad, and xterm's modified keys.
  `${privateModesOff(1)}\x1b>${CSI}>4;0m`,
  // Insert mode, newline mode and reverse video off; wrapping on; cursor shown.
  `${CSI}4l${CSI}20l${privateModesOff(5)}${CSI}?7h${CSI}?25h`,
  // Restoring the cursor brought its character set and attributes back, so these come last.
  `\x1b(B\x0f${CSI}0m`,
];

const OWN_CAPABILITIES = ["rmkx", "rmir", "smam", "cnorm", "rmacs", "sgr0"];

function ownScrollingRegion(session: Session): Bytes {
  const { entry, evaluator } = session;
  const [save, region, restore] = ["sc", "csr", "rc"].map((name) => entry.string(name));
  if (!save || !region || !restore) return "";
  return save + evaluator.expand(parse(region), [0, session.measure("lines").value - 1]) + restore;
}

export function softResetString(session: Session): Bytes {
  const { entry } = session;
  if (entry.isAnsi) return ANSI_STEPS.join("");
  return ownScrollingRegion(session) + OWN_CAPABILITIES.map((name) => entry.string(name) ?? "").join("");
}
