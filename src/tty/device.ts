// The terminal as a device to talk to: opening it, knowing whether it is ours to use, and taking turns on it.
import { checked, cString, fcntl, fromCString, libc, rareLibc } from "./libc";
import { Line } from "./line";
import { Errno, PLATFORM, RECORD_LOCK } from "./platform";
import { sudoWouldHandOver } from "./sudo";
import { system } from "./system";

const O_RDWR = 2;
const LOCK_RETRY_MS = 2;

/** There is no answer. The message says why. */
export class Unanswered extends Error {}

/** A `struct flock` that asks for one byte. */
function lockOn(offset: number): Uint8Array {
  const struct = new DataView(new ArrayBuffer(RECORD_LOCK.bytes));
  struct.setInt16(RECORD_LOCK.typeAt, RECORD_LOCK.F_WRLCK, true);
  struct.setBigInt64(RECORD_LOCK.startAt, BigInt(offset), true);
  struct.setBigInt64(RECORD_LOCK.lengthAt, 1n, true);
  return new Uint8Array(struct.buffer);
}

/** The terminal, opened afresh, since a standard stream may be open one way only. */
export class Device {
  readonly fd: number;
  private readonly found: Line;
  private readonly isControlling: boolean;

  constructor() {
    const found = Line.open();
    if (typeof found === "number") throw new Unanswered("there is no terminal");
    this.found = found;
    this.isControlling = rareLibc().tcgetpgrp(found.fd) >= 0;
    const path = this.isControlling ? "/dev/tty" : fromCString(rareLibc().ttyname(found.fd));
    const opened = libc?.open(cString(path), O_RDWR | PLATFORM.O_NOCTTY) ?? -1;
    this.fd = opened < 0 ? found.fd : opened;
  }

  get inBackground(): boolean {
    const foreground = rareLibc().tcgetpgrp(this.fd);
    return foreground >= 0 && foreground !== rareLibc().getpgid(0);
  }

  /** The line with its modes as they are now. */
  line(): Line {
    const line = Line.on(this.fd);
    if (!line) throw new Unanswered("the terminal has gone");
    return line;
  }

  /** Stops a background job until it is in the foreground, as setting the modes would, but changes nothing. */
  awaitForeground(): void {
    while (this.inBackground && checked(rareLibc().tcdrain(this.fd)) === -Errno.EINTR);
  }

  /** The modes are read only at the end, since until then they may be another caller's. */
  takeTurn(deadline: number): Line {
    this.checkForeground();
    // /dev/tty is one file for all terminals, so each session locks the byte that has its own number.
    const lock = lockOn(this.isControlling ? rareLibc().getsid(0) : 0);
    while (fcntl(this.fd, RECORD_LOCK.F_SETLK, lock) === -PLATFORM.EAGAIN) {
      if (performance.now() >= deadline) throw new Unanswered("another tput is using the terminal");
      Bun.sleepSync(LOCK_RETRY_MS);
    }
    this.checkForeground();
    return this.line();
  }

  /** This also ends the turn. */
  close(): void {
    if (this.fd !== this.found.fd) system.close(this.fd);
    this.found[Symbol.dispose]();
  }

  /** Setting the modes from the background would stop the job. Only under sudo is that the way to get the terminal. */
  private checkForeground(): void {
    if (this.inBackground && sudoWouldHandOver(rareLibc().getsid(0))) this.awaitForeground();
    if (this.inBackground) throw new Unanswered("this is a background job");
  }
}
