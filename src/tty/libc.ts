// The system calls on the path of a capability query, through Bun's FFI: loading node:fs
// would make the whole run take half as long again.
import type { FFIFunction, Pointer } from "bun:ffi";
import { type Bytes, toArray } from "../terminfo/bytes";
import { PLATFORM } from "./platform";

export interface WindowSize {
  readonly lines: number;
  readonly cols: number;
}

/** A negative result is an errno. */
export interface System {
  /** Opens for reading, without blocking on a FIFO or taking a controlling terminal. */
  open(path: Bytes): number;
  /** Negative if the file cannot seek. */
  size(fd: number): number;
  read(fd: number, into: Uint8Array): number;
  write(fd: number, from: Uint8Array): number;
  close(fd: number): void;
  /** Undefined if `fd` is no terminal. */
  windowSize(fd: number): WindowSize | undefined;
  changeDirectory(path: Bytes): void;
  exit(status: number): never;
}

type Ffi = Pick<typeof import("bun:ffi"), "dlopen" | "read">;
type CFunction = (...args: (number | Uint8Array | Uint16Array | BigInt64Array)[]) => number;

/** `bun:ffi` is a JavaScript wrapper around `Bun.FFI`, and loading it costs a tenth of the run. */
const ffi = (Bun as { FFI?: Ffi }).FFI ?? (require("bun:ffi") as Ffi);

const SEEK_SET = 0;
const SEEK_END = 2;

export function loadLibc<Name extends string>(
  signatures: Record<Name, FFIFunction>,
): Record<Name, CFunction> | undefined {
  for (const name of PLATFORM.libcNames) {
    try {
      const { symbols } = ffi.dlopen(name, signatures);
      if (symbols) return symbols as unknown as Record<Name, CFunction>;
    } catch {
      // The next name may load.
    }
  }
  return undefined;
}

export function cString(bytes: Bytes): Uint8Array {
  return toArray(`${bytes}\0`);
}

const libc = loadLibc({
  open: { args: ["ptr", "i32"], returns: "i32" },
  lseek: { args: ["i32", "i64", "i32"], returns: "i64" },
  read: { args: ["i32", "ptr", "u64"], returns: "i32" },
  write: { args: ["i32", "ptr", "u64"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" },
  ioctl: { args: ["i32", "u64", "ptr", "i32", "i32", "i32", "i32", "i32", "ptr"], returns: "i32" },
  chdir: { args: ["ptr"], returns: "i32" },
  _exit: { args: ["i32"], returns: "void" },
  [PLATFORM.errnoFunction as "errnoAddress"]: { args: [], returns: "ptr" },
});

/** Turns C's -1 into the negated errno. */
export function checked(result: number): number {
  if (result >= 0 || !libc) return result;
  return -ffi.read.i32(libc[PLATFORM.errnoFunction as "errnoAddress"]() as Pointer);
}

/**
 * `ioctl` is variadic. macOS on arm64 reads such arguments from the stack, where the ninth
 * goes; every other system reads the third. Passing the pointer as both serves them all.
 */
export function ioctl(fd: number, request: number, argument: Uint16Array): boolean {
  return libc?.ioctl(fd, request, argument, 0, 0, 0, 0, 0, argument) === 0;
}

export const libcSystem: System | undefined = libc && {
  open: (path) => checked(libc.open(cString(path), PLATFORM.O_NONBLOCK | PLATFORM.O_NOCTTY)),
  size(fd) {
    const size = checked(Number(libc.lseek(fd, 0, SEEK_END)));
    libc.lseek(fd, 0, SEEK_SET);
    return size;
  },
  read: (fd, into) => checked(libc.read(fd, into, into.length)),
  write: (fd, from) => checked(libc.write(fd, from, from.length)),
  close: (fd) => void libc.close(fd),
  windowSize(fd) {
    const window = new Uint16Array(4);
    if (!ioctl(fd, PLATFORM.TIOCGWINSZ, window)) return undefined;
    return { lines: window[0] as number, cols: window[1] as number };
  },
  changeDirectory: (path) => void libc.chdir(cString(path)),
  // Bun's own exit puts the terminal's modes back, which would undo `reset`.
  exit: (status) => libc._exit(status) as never,
};
