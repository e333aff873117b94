// What runtime/modes.sh needs to know of the modes, and of the entry.
import { ESC } from "../../sequences/controls";
import { MODE_NAMES, SCREEN_MODES } from "../../sequences/screen-modes";
import type { Bytes } from "../../terminfo/bytes";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { quote } from "../quote";
import input from "../runtime/input.sh" with { type: "text" };
import keys from "../runtime/keys.sh" with { type: "text" };
import line from "../runtime/line.sh" with { type: "text" };
import modes from "../runtime/modes.sh" with { type: "text" };
import wait from "../runtime/wait.sh" with { type: "text" };
import { assignments, define } from "../source";

export const SCREEN_FILES = [line, modes, input, keys, wait];

/** Ends a scrolling region on an ANSI terminal, whatever its size. */
export const WHOLE_SCROLLING = `${ESC}[r`;

/** tmux and GNU screen can stop wrapping, though their entries do not say so. */
const WRAPPING = { smam: `${ESC}[?7h`, rmam: `${ESC}[?7l` };

/** `_tput_each_mode` runs its arguments with each mode added, and its two capabilities if it has them. */
export function modeTable(): Bytes[] {
  const calls = SCREEN_MODES.map(({ name, on, off }) => ['"$@"', name, on, off].filter(Boolean).join(" "));
  return [assignments({ mode_names: MODE_NAMES.join(" ") }), define("_tput_each_mode", ...calls)];
}

/**
 * `_tput_mode_string` sets `_tput_out` to the capability `$1`, with no delay, since a trap must not wait. It fails if
 * that is absent. `whole` stands for `WHOLE_SCROLLING`.
 */
export function modeStringFunction(type: Bytes, entry: Entry): Bytes {
  const names = [...SCREEN_MODES.flatMap(({ on, off }) => (on && off ? [on, off] : [])), "sgr0"];
  const unlisted: Record<string, Bytes> = entry.isAnsi && /^(screen|tmux)/.test(type) ? WRAPPING : {};
  const strings = names.map((name) => [name, removeDelays(entry.string(name) ?? unlisted[name] ?? "")]);
  if (entry.isAnsi && entry.has("csr")) strings.push(["whole", WHOLE_SCROLLING]);
  const arms = strings.flatMap(([name, bytes]) => (bytes ? `${name}) _tput_out=${quote(bytes)};;` : []));
  return define("_tput_mode_string", "case $1 in", ...arms, "*) _tput_out=; \\return 1;; esac");
}
