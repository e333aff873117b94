// Waits for what tput_key reports: a key, or a reason to draw again.
import { Keyboard } from "../../sequences/keys";
import { readKey } from "../../session/keys";
import type { Bytes } from "../../terminfo/bytes";
import type { Entry } from "../../terminfo/entry";
import { type Conversation, converse } from "../../tty/conversation";
import { PollEvent, poll } from "../../tty/libc-system";
import type { Modes } from "../../tty/modes";
import { Fd } from "../../tty/platform";
import { TERMIOS } from "../../tty/termios";
import { forKeys, Screen, windowOf } from "./screen";
import type { ScreenState } from "./state";

const RESIZE = "resize";

/** dash and bash run a trap only when the command that they wait for ends, so no one wait is longer than this. */
const LONGEST_WAIT_MS = 1000;

export interface Outcome {
  readonly state: ScreenState;
  /** Empty if the wait is over, and nothing came. */
  readonly key: Bytes;
  readonly suspends?: boolean;
}

/** The character that suspends a job in these modes, if any does. */
function suspendCharacter({ local, characters }: Modes): string | undefined {
  const code = characters[TERMIOS.indexes.VSUSP] ?? TERMIOS.disabled;
  return local & TERMIOS.flags.ISIG && code !== TERMIOS.disabled ? String.fromCharCode(code) : undefined;
}

/** Whether standard output is a pipe that nobody reads any more. */
function hasLostReader(): boolean {
  return (poll(Fd.Stdout, PollEvent.Writable, 0) & (PollEvent.Error | PollEvent.HangUp)) !== 0;
}

async function watch(
  conversation: Conversation,
  keyboard: Keyboard,
  state: ScreenState,
  until: number,
): Promise<Outcome | undefined> {
  const { fd, modes } = conversation.line;
  const known = state.window || windowOf(fd);
  const isResized = (): boolean => windowOf(fd) !== known;
  // If the script was killed, the next key is for the user's shell.
  const hasKey = await conversation.awaitInput(until, () => isResized() || hasLostReader());
  if (!hasKey) {
    if (conversation.interrupted) return undefined;
    return isResized()
      ? { state: { ...state, window: windowOf(fd) }, key: RESIZE }
      : { state: { ...state, window: known }, key: "" };
  }
  const key = (await readKey(conversation, keyboard, until)) ?? "";
  const suspender = suspendCharacter(state.before ?? modes);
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
