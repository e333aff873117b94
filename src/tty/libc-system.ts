// The system calls that the commands use, made through libc.
import type { Pointer } from "bun:ffi";
import { type Bytes, toArray } from "../terminfo/bytes";
import { ffi, ioctl, libc, loadLibc, OPEN_FLAGS } from "./libc";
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
}

const SEEK_SET = 0;
const SEEK_END = 2;
const ERRNO_FUNCTION = PLATFORM.errnoFunction as "errnoAddress";

const more = loadLibc({
  lseek: { args: ["i32", "i64", "i32"], returns: "i64" },
  chdir: { args: ["ptr"], returns: "i32" },
  [ERRNO_FUNCTION]: { args: [], returns: "ptr" },
});

export function cString(bytes: Bytes): Uint8Array {
  return toArray(`${bytes}\0`);
}

/** Turns C's -1 into the negated errno. */
export function checked(result: number): number {
  return result >= 0 || !more ? result : -ffi.read.i32(more[ERRNO_FUNCTION]() as Pointer);
}

function systemOn(basic: NonNullable<typeof libc>, { lseek, chdir }: NonNullable<typeof more>): System {
  return {
    open: (path) => checked(basic.open(cString(path), OPEN_FLAGS)),
    size(fd) {
      const size = checked(Number(lseek(fd, 0, SEEK_END)));
      lseek(fd, 0, SEEK_SET);
      return size;
    },
    read: (fd, into) => checked(basic.read(fd, into, into.length)),
    write: (fd, from) => checked(basic.write(fd, from, from.length)),
    close: (fd) => void basic.close(fd),
    windowSize(fd) {
      const window = new Uint16Array(4);
      if (!ioctl(fd, PLATFORM.TIOCGWINSZ, window)) return undefined;
      return { lines: window[0] as number, cols: window[1] as number };
    },
    changeDirectory: (path) => void chdir(cString(path)),
  };
}

export const libcSystem = libc && more && systemOn(libc, more);
