// The terminal line itself: its modes, speed and window, through termios.
import { checked, ioctl, libc, rareLibc } from "./libc";
import { FLAG_WORDS, type Modes, withRawOutput } from "./modes";
import { Errno, PLATFORM, STANDARD_STREAMS } from "./platform";
import type { WindowSize } from "./size-rules";
import { SystemError, system } from "./system";
import { LINUX_SPEEDS, TERMIOS } from "./termios";

const TCSANOW = 0;
const TCSADRAIN = 1;

export class Line {
  readonly fd: number;
  /** The modes as they were found. */
  readonly modes: Modes;
  /** Keeps the fields that `Modes` leaves out, to write them back unchanged. */
  private readonly struct: Uint8Array;
  private readonly view: DataView;
  /** While output is raw, the modes that it was made so from. */
  private beforeRawOutput: Modes | undefined;

  private constructor(fd: number, struct: Uint8Array) {
    this.fd = fd;
    this.struct = struct;
    this.view = new DataView(struct.buffer);
    const word = (index: number): number => this.view.getUint32(index * TERMIOS.flagBytes, true);
    const characters = [...struct.subarray(TERMIOS.charactersAt, TERMIOS.charactersAt + TERMIOS.characterCount)];
    this.modes = { input: word(0), output: word(1), control: word(2), local: word(3), characters };
  }

  static on(fd: number): Line | undefined {
    const struct = new Uint8Array(TERMIOS.bytes);
    return libc && rareLibc().tcgetattr(fd, struct) === 0 ? new Line(fd, struct) : undefined;
  }

  static onStandardStreams(): Line | undefined {
    return STANDARD_STREAMS.map(Line.on).find(Boolean);
  }

  /** The first terminal among the standard streams and `/dev/tty`, or the errno that says why there is none. */
  static open(): Line | number {
    const line = Line.onStandardStreams();
    if (line) return line;
    const fd = system.open("/dev/tty");
    return fd < 0 ? -fd : (Line.on(fd) ?? Errno.ENXIO);
  }

  /** Runs `action` on what `open` finds, and closes that. Gives the errno if there is no terminal, and otherwise 0. */
  static use(action: (line: Line) => void): number {
    const opened = Line.open();
    if (typeof opened === "number") return opened;
    using line = opened;
    action(line);
    return 0;
  }

  /** Closes `/dev/tty`, if that is what was opened. */
  [Symbol.dispose](): void {
    if (!STANDARD_STREAMS.includes(this.fd)) system.close(this.fd);
  }

  get baud(): number {
    if (TERMIOS.speedAt !== undefined) return this.view.getUint32(TERMIOS.speedAt, true);
    const code = this.modes.control & TERMIOS.flags.CBAUD;
    return LINUX_SPEEDS.slow[code] ?? LINUX_SPEEDS.fast[code - LINUX_SPEEDS.firstFastCode] ?? 0;
  }

  /** Only a real port has modem lines to report. */
  get isSerial(): boolean {
    return ioctl(this.fd, PLATFORM.TIOCMGET, new Uint16Array(2));
  }

  setModes(modes: Modes, when: "now" | "after output" = "after output"): void {
    this.beforeRawOutput = undefined;
    FLAG_WORDS.forEach((word, index) => {
      this.view.setUint32(index * TERMIOS.flagBytes, modes[word], true);
    });
    this.struct.set(modes.characters, TERMIOS.charactersAt);
    let result: number;
    do result = checked(rareLibc().tcsetattr(this.fd, when === "now" ? TCSANOW : TCSADRAIN, this.struct));
    while (result === -Errno.EINTR);
    if (result < 0) throw new SystemError("cannot set the terminal's modes", -result);
  }

  /** Sets these modes, but with no newline or tab translated on its way out. */
  setRawOutput(modes: Modes): void {
    this.setModes(withRawOutput(modes, TERMIOS));
    this.beforeRawOutput = modes;
  }

  /** Output is not raw meanwhile, since Ctrl-C during a long delay would leave it so. */
  sleep(milliseconds: number): void {
    const modes = this.beforeRawOutput;
    if (modes) this.setModes(modes);
    Bun.sleepSync(milliseconds);
    if (modes) this.setRawOutput(modes);
  }

  /** Gives a 0x0 window the size `fallback`. Returns the window's size if that is whole, else `fallback`. */
  settleSize(fallback: WindowSize): WindowSize {
    const { lines = 0, cols = 0 } = system.windowSize(this.fd) ?? {};
    if (!lines && !cols) this.setSize(fallback);
    return lines && cols ? { lines, cols } : fallback;
  }

  /** The size in pixels, which follows in `struct winsize`, stays. */
  setSize({ lines, cols }: WindowSize): void {
    const window = new Uint16Array(4);
    ioctl(this.fd, PLATFORM.TIOCGWINSZ, window);
    window.set([lines, cols]);
    ioctl(this.fd, PLATFORM.TIOCSWINSZ, window);
  }
}
