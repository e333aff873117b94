// What the tput_enter of version 0.3 has changed. The engine keeps nothing between calls, so its helpers hold this as one word.
import type { Bytes } from "../../terminfo/bytes";
import { FLAG_WORDS, type Modes } from "../../tty/modes";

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
