// What tput_enter has changed. The engine keeps nothing between calls, so the helpers hold this as one word.
// A script may be running during an upgrade, so later versions must read the same form.
import type { Bytes } from "../terminfo/bytes";
import { FLAG_WORDS, type Modes } from "../tty/modes";

/** What `tput_enter` can switch on, with the capabilities that start and end each. */
export const SCREEN_MODES = [
  { name: "screen", summary: "the alternate screen", on: "smcup", off: "rmcup" },
  { name: "keys", summary: "no echo, and no waiting for a line" },
  { name: "hide-cursor", summary: "no cursor", on: "civis", off: "cnorm" },
  { name: "no-wrap", summary: "no wrapping of long lines", on: "rmam", off: "smam" },
];

export const MODE_NAMES = SCREEN_MODES.map(({ name }) => name);

export interface ScreenState {
  /** The window's size when the script last heard of it, as `LINESxCOLS`. Empty if it never has. */
  readonly window: string;
  /** Names from `SCREEN_MODES`. */
  readonly entered: readonly string[];
  /** The line's modes before the first `tput_enter`. */
  readonly before: Modes | undefined;
}

export function formatState({ window, entered, before }: ScreenState): string {
  const numbers = before ? [...FLAG_WORDS.map((word) => before[word]), ...before.characters] : [];
  return [window, entered.join(","), numbers.join(".")].join("/");
}

/** Any other word, such as an empty one, means that nothing was entered. */
export function parseState(word: Bytes): ScreenState {
  const [, window = "", names = "", numbers] = /^(\d+x\d+)\/([a-z,-]*)\/(\d+(?:\.\d+){4,35})?$/.exec(word) ?? [];
  const [input = 0, output = 0, control = 0, local = 0, ...characters] = numbers?.split(".").map(Number) ?? [];
  const before = numbers === undefined ? undefined : { input, output, control, local, characters };
  return { window, entered: names.split(",").filter(Boolean), before };
}
