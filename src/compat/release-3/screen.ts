// Puts the terminal into the modes of an interactive script, and takes it out again.

import { SCREEN_MODES } from "../../sequences/screen-modes";
import type { Bytes } from "../../terminfo/bytes";
import { toArray } from "../../terminfo/bytes";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { Device } from "../../tty/device";
import { bytewise, type Modes, withCharacters } from "../../tty/modes";
import { allowModesFromBackground } from "../../tty/signals";
import { system, writeAll } from "../../tty/system";
import { TERMIOS, type Termios } from "../../tty/termios";
import type { ScreenState } from "./state";

/**
 * As `bytewise`, and Ctrl-Z arrives as a key too. As a signal it would give the terminal to the user's shell at once,
 * before the script's screen and modes could be put back.
 */
export function forKeys(modes: Modes, termios: Termios): Modes {
  return withCharacters(bytewise(modes, termios), { VSUSP: termios.disabled }, termios);
}

export function windowOf(fd: number): string {
  const { lines = 0, cols = 0 } = system.windowSize(fd) ?? {};
  return `${lines}x${cols}`;
}

/** Its constructor throws `Unanswered` if there is no terminal. */
export class Screen {
  private readonly device = new Device();
  private readonly entry: Entry;

  constructor(entry: Entry) {
    this.entry = entry;
  }

  [Symbol.dispose](): void {
    this.device.close();
  }

  /** The state after entering more modes. Nothing changes yet, so that the script can store this before anything does. */
  plan({ entered, before }: ScreenState, names: readonly string[]): ScreenState {
    // In the background, the modes would be those of the shell's line editor.
    this.device.awaitForeground();
    const window = windowOf(this.device.fd);
    return { window, entered: [...new Set([...entered, ...names])], before: before ?? this.device.line().modes };
  }

  enter(names: readonly string[]): void {
    this.device.awaitForeground();
    const line = this.device.line();
    if (names.includes("keys")) line.setModes(forKeys(line.modes, TERMIOS), "now");
    this.write(this.switches(names).map(({ on }) => on));
  }

  leave({ entered, before }: ScreenState): void {
    if (!before) return;
    // A job that is killed while it is stopped has left already, and leaving the alternate screen twice would move the
    // cursor. Entering it first is harmless either way.
    const again = this.device.inBackground ? this.switches(entered.filter((name) => name === "screen")) : [];
    const endings = this.switches(entered).map(({ off }) => off);
    allowModesFromBackground(() => {
      this.write([...again.map(({ on }) => on), ...endings.reverse(), this.entry.string("sgr0") ?? ""]);
      this.restore(before);
    });
  }

  /** Gives the user's shell the terminal as it was, and takes it again after `fg`. */
  suspend(state: ScreenState): ScreenState {
    this.leave(state);
    process.kill(0, "SIGTSTP");
    this.enter(state.entered);
    return { ...state, window: windowOf(this.device.fd) };
  }

  /** When the user's shell has the terminal back, any modes but the script's are that shell's own. */
  private restore(before: Modes): void {
    const line = this.device.line();
    if (!this.device.inBackground || Bun.deepEquals(line.modes, forKeys(before, TERMIOS))) line.setModes(before, "now");
  }

  /** What the terminal can switch on but not off again is left out. */
  private switches(names: readonly string[]): { on: Bytes; off: Bytes }[] {
    return SCREEN_MODES.filter(({ name }) => names.includes(name)).flatMap((mode) => {
      const [on, off] = [mode.on, mode.off].map((capability) => capability && this.entry.string(capability));
      return on && off ? { on, off } : [];
    });
  }

  private write(strings: readonly Bytes[]): void {
    writeAll(this.device.fd, toArray(removeDelays(strings.join(""))));
  }
}
