// What lib/screen needs to know of the modes, and of the entry.
import { ESC } from "../../sequences/controls";
import { MODE_NAMES, SCREEN_MODES } from "../../sequences/screen-modes";
import type { Bytes } from "../../terminfo/bytes";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { quote } from "../quote";
import { assignments, define } from "../source";
import { comment, lookUp } from "./layout";

/** Ends a scrolling region on an ANSI terminal, whatever its size. */
const END_REGION = `${ESC}[r`;

/** tmux and GNU screen can stop wrapping, though their entries do not say so. */
const WRAPPING = { smam: `${ESC}[?7h`, rmam: `${ESC}[?7l` };

function capabilitiesOf(mode: string): string | undefined {
  const { on, off } = SCREEN_MODES.find(({ name }) => name === mode) ?? {};
  return on && `${on} ${off}`;
}

export function modeTables(): string[] {
  const about = "Sets _tput_value to the capabilities that start and end the mode $1. Fails if it has none.";
  return [
    `${comment("The modes, in the order that they start in.")}${assignments({ mode_names: MODE_NAMES.join(" ") })}\n`,
    lookUp(about, "_tput_mode_capabilities", MODE_NAMES, capabilitiesOf),
  ];
}

/** The seam `_tput_mode_string`. Its strings have no delay, since a trap must not wait. */
export function modeStringFunction(type: Bytes, entry: Entry): Bytes {
  const names = [...SCREEN_MODES.flatMap(({ on, off }) => (on && off ? [on, off] : [])), "sgr0"];
  const unlisted: Record<string, Bytes> = entry.isAnsi && /^(screen|tmux)/.test(type) ? WRAPPING : {};
  const strings = names.map((name) => [name, removeDelays(entry.string(name) ?? unlisted[name] ?? "")]);
  if (entry.isAnsi && entry.has("csr")) strings.push(["end-region", END_REGION]);
  const arms = strings.flatMap(([name, bytes]) => (bytes ? `${name}) _tput_value=${quote(bytes)};;` : []));
  return define("_tput_mode_string", "case $1 in", ...arms, "*) return 1;; esac");
}

/** The seam `_tput_is_ansi`. */
export function isAnsiFunction(entry: Entry): Bytes {
  return define("_tput_is_ansi", `return ${entry.isAnsi ? 0 : 1}`);
}

/** The seam `_tput_has_style`. */
export function hasStyleFunction(entry: Entry): Bytes {
  const styles = ["bold", "dim", "setaf"].filter((name) => entry.has(name));
  return define("_tput_has_style", `_tput_among "$1" ${quote(styles.join(" "))}`);
}
