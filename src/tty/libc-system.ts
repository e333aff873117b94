// The system calls that the commands use, made through libc.
import type { Bytes } from "../terminfo/bytes";
import { checked, cString, fromCString, ioctl, type Libc, libc, rareLibc } from "./libc";
import { PLATFORM } from "./platform";
import type { WindowSize } from "./size-rules";

/** A negative result is an errno. */
export interface System {
  open(path: Bytes): number;
  /** Negative if the file cannot seek. */
  size(fd: number): number;
  read(fd: number, into: Uint8Array): number;
  write(fd: number, from: Uint8Array): number;
  close(fd: number): void;
  /** Undefined if `fd` is no terminal. */
  windowSize(fd: number): WindowSize | undefined;
  changeDirectory(path: Bytes): void;
  /** Waits until a non-blocking descriptor can be used. */
  waitFor(fd: number, use: "reading" | "writing"): void;
  describe(errno: number): string;
}

const SEEK_SET = 0;
const SEEK_END = 2;

export enum PollEvent {
  Readable = 1,
  Writable = 4,
  Error = 8,
  HangUp = 16,
}

/** Waits for an event, for ever if the time is negative, and gives those that happened. */
export function poll(fd: number, event: PollEvent, milliseconds: number): number {
  // A struct pollfd is an int and then two shorts: what is asked, and what happened.
  const struct = Uint16Array.of(fd, 0, event, 0);
  rareLibc().poll(struct, 1, milliseconds);
  return struct[3] as number;
}

function systemOn({ open, lseek, read, write, close, chdir }: Libc): System {
  return {
    // For reading, without blocking on a FIFO or taking a controlling terminal.
    open: (path) => checked(open(cString(path), PLATFORM.O_NONBLOCK | PLATFORM.O_NOCTTY)),
    size(fd) {
      const size = checked(Number(lseek(fd, 0, SEEK_END)));
      lseek(fd, 0, SEEK_SET);
      return size;
    },
    read: (fd, into) => checked(read(fd, into, into.length)),
    write: (fd, from) => checked(write(fd, from, from.length)),
    close: (fd) => void close(fd),
    windowSize(fd) {
      const window = new Uint16Array(4);
      if (!ioctl(fd, PLATFORM.TIOCGWINSZ, window)) return undefined;
      return { lines: window[0] as number, cols: window[1] as number };
    },
    changeDirectory: (path) => void chdir(cString(path)),
    waitFor: (fd, use) => void poll(fd, use === "reading" ? PollEvent.Readable : PollEvent.Writable, -1),
    describe: (errno) => fromCString(rareLibc().strerror(errno)),
  };
}

export const libcSystem = libc && systemOn(libc);
