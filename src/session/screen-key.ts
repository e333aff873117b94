// Waits for what tput_key reports: a key, or a reason to draw again.
import { Keyboard } from "../sequences/keys";
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { type Conversation, converse } from "../tty/conversation";
import { forKeys, suspendCharacter } from "../tty/modes";
import { hasLostReader } from "../tty/process";
import { TERMIOS } from "../tty/termios";
import { readKey } from "./keys";
import { Screen, windowOf } from "./screen";
import type { ScreenState } from "./screen-state";

const RESIZE = "resize";

/** dash and bash run a trap only when the command that they wait for ends, so no one wait is longer than this. */
const LONGEST_WAIT_MS = 1000;

export interface Outcome {
  readonly state: ScreenState;
  /** Empty if the wait is over, and nothing came. */
  readonly key: Bytes;
  readonly suspends?: boolean;
}

async function watch(
  conversation: Conversation,
  keyboard: Keyboard,
  state: ScreenState,
  until: number,
): Promise<Outcome | undefined> {
  const { fd, modes } = conversation.line;
  const known = state.window || windowOf(fd);
  const isResized = (): boolean => conversation.sawResize || windowOf(fd) !== known;
  // If the script was killed, the next key is for the user's shell.
  const hasKey = await conversation.awaitInput(until, () => isResized() || hasLostReader());
  if (!hasKey) {
    const window = windowOf(fd);
    const key = conversation.sawResize || window !== known ? RESIZE : "";
    return conversation.interrupted ? undefined : { state: { ...state, window }, key };
  }
  const key = (await readKey(conversation, keyboard, until)) ?? "";
  const suspender = suspendCharacter(state.before ?? modes, TERMIOS);
  return {
    state: { ...state, window: known },
    key,
    suspends: suspender !== undefined && key === keyboard.finalName(suspender),
  };
}

/** Throws `Unanswered` if the terminal cannot be read. */
export async function nextKey(entry: Entry, state: ScreenState, deadline: number): Promise<Outcome> {
  const keyboard = new Keyboard(entry);
  const until = Math.min(deadline, performance.now() + LONGEST_WAIT_MS);
  const outcome = await converse(deadline, (conversation) => watch(conversation, keyboard, state, until), forKeys);
  if (!outcome.suspends) return outcome;
  using screen = new Screen(entry);
  return { state: screen.suspend(state), key: RESIZE };
}
