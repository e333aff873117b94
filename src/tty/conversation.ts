// The one place that reads from the terminal. It takes turns with other callers, and puts the modes back on every way
// out. It waits with select, because macOS's poll and kqueue reject /dev/tty.
import { type Bytes, toArray } from "../terminfo/bytes";
import { Device, Unanswered } from "./device";
import { ioctl, rareLibc } from "./libc";
import { Line } from "./line";
import { bytewise, type Modes } from "./modes";
import { PLATFORM } from "./platform";
import { SignalTrap } from "./signals";
import { system, writeAll } from "./system";
import { TERMIOS } from "./termios";

/** A signal that another thread took does not end a wait, so no wait is longer than this. */
const LONGEST_WAIT_MS = 100;

/** What a command can do with the terminal while it has its turn. Times are those of `performance.now`. */
export class Conversation {
  readonly line: Line;
  private readonly signals: SignalTrap;

  constructor(line: Line, signals: SignalTrap) {
    this.line = line;
    this.signals = signals;
  }

  /** A signal is waiting to end or stop the process. */
  get interrupted(): boolean {
    return this.signals.caught !== undefined;
  }

  hasInput(withinMs = 0): boolean {
    const { fd } = this.line;
    const readable = new Uint8Array(Math.max(128, (fd >> 3) + 8));
    readable[fd >> 3] = 1 << (fd & 7);
    const timeval = BigInt64Array.of(0n, BigInt(Math.ceil(withinMs * 1000)));
    return rareLibc().select(fd + 1, readable, null, null, timeval) > 0;
  }

  send(bytes: Bytes): void {
    if (writeAll(this.line.fd, toArray(bytes)) < 0) throw new Unanswered("the terminal cannot be written to");
  }

  /** False at the deadline, when a signal first comes, or when `givesUp` says so, even if there is input then. */
  async awaitInput(deadline: number, givesUp = (): boolean => false): Promise<boolean> {
    const wasInterrupted = this.interrupted;
    while (!givesUp()) {
      if (this.hasInput(Math.max(0, Math.min(deadline - performance.now(), LONGEST_WAIT_MS)))) return !givesUp();
      await this.signals.notice();
      if (performance.now() >= deadline || this.interrupted !== wasInterrupted) return false;
    }
    return false;
  }

  /** One byte, so that no more is taken than is needed. Undefined at the deadline, or when a signal first comes. */
  async nextByte(deadline: number): Promise<Bytes | undefined> {
    if (!(await this.awaitInput(deadline))) return undefined;
    const byte = new Uint8Array(1);
    if (system.read(this.line.fd, byte) !== 1) throw new Unanswered("the terminal cannot be read");
    return String.fromCharCode(byte[0] as number);
  }

  /** Returns typed bytes to the input, ahead of any typed since. Some systems forbid that, and the bytes are lost. */
  async giveBack(typed: Bytes): Promise<void> {
    if (typed === "") return;
    let all = typed;
    while (this.hasInput()) all += await this.nextByte(0);
    for (const byte of all) ioctl(this.line.fd, PLATFORM.TIOCSTI, toArray(byte));
  }
}

/** Gives `talk` the terminal until the deadline. If the user suspends it before it has a result, it starts again. */
export async function converse<Result>(
  deadline: number,
  talk: (conversation: Conversation) => Promise<Result | undefined>,
  modesFor = bytewise,
): Promise<Result> {
  const device = new Device();
  let signals: SignalTrap | undefined;
  let result: Result | undefined;
  try {
    const line = device.takeTurn(deadline);
    signals = new SignalTrap();
    const restore = setForNow(line, (modes) => modesFor(modes, TERMIOS));
    result = await talk(new Conversation(line, signals)).finally(restore);
  } finally {
    device.close();
    await signals?.release();
  }
  if (result !== undefined) return result;
  if (signals.caught === undefined) throw new Unanswered("the time ran out");
  return converse(deadline, talk, modesFor);
}

/** Returns a function that puts the modes back. */
function setForNow(line: Line, change: (modes: Modes) => Modes): () => void {
  const hasChange = (modes: Modes | undefined): boolean => modes !== undefined && Bun.deepEquals(change(modes), modes);
  if (hasChange(line.modes)) return () => undefined;
  // Typed-ahead input survives a change of modes only if that is made at once.
  line.setModes(change(line.modes), "now");
  return () => {
    // A script's trap may have undone the change since: zsh runs one without waiting for us. A line that hung up has no
    // modes. The other flags do not count, since a driver may change some by itself.
    if (hasChange(Line.on(line.fd)?.modes)) line.setModes(line.modes, "now");
  };
}
