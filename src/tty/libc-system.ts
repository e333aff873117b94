// The system calls that the commands use, made through libc.
import type { Bytes } from "../terminfo/bytes";
import { checked, cString, fromCString, ioctl, type Libc, libc, rareLibc } from "./libc";
import { PLATFORM } from "./platform";

export interface WindowSize {
  readonly lines: number;
  readonly cols: number;
}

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
const POLLIN = 1;
const POLLOUT = 4;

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
    // A struct pollfd is an int and then two shorts.
    waitFor: (fd, use) => void rareLibc().poll(Uint16Array.of(fd, 0, use === "reading" ? POLLIN : POLLOUT, 0), 1, -1),
    describe: (errno) => fromCString(rareLibc().strerror(errno)),
  };
}

export const libcSystem = libc && systemOn(libc);
