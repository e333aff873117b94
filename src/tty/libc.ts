// libc through Bun's FFI: loading node:fs would make a capability query take half as long again.
import type { FFIFunction, Pointer } from "bun:ffi";
import { type Bytes, toArray } from "../terminfo/bytes";
import { PLATFORM } from "./platform";

type Ffi = Pick<typeof import("bun:ffi"), "dlopen" | "read">;
type CFunction = (...args: (number | null | Uint8Array | Uint16Array | BigInt64Array)[]) => number;

// `bun:ffi` is a JavaScript wrapper around `Bun.FFI`, and loading it costs a tenth of the run.
const ffi = (Bun as { FFI?: Ffi }).FFI ?? (require("bun:ffi") as Ffi);

const ERRNO_FUNCTION = PLATFORM.errnoFunction as "errnoAddress";

function bind<Name extends string>(signatures: Record<Name, FFIFunction>): Record<Name, CFunction> | undefined {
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

/**
 * For a function whose third argument is variadic. macOS on arm64 reads such an argument from the stack, where the ninth
 * goes; every other system reads the third. Passing the pointer as both serves them all.
 */
const VARIADIC: FFIFunction = { args: ["i32", "u64", "ptr", "i32", "i32", "i32", "i32", "i32", "ptr"], returns: "i32" };

/** What every call needs. Undefined where libc cannot be loaded. */
export const libc = bind({
  open: { args: ["ptr", "i32"], returns: "i32" },
  lseek: { args: ["i32", "i64", "i32"], returns: "i64" },
  read: { args: ["i32", "ptr", "u64"], returns: "i32" },
  write: { args: ["i32", "ptr", "u64"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" },
  chdir: { args: ["ptr"], returns: "i32" },
  ioctl: VARIADIC,
  signal: { args: ["i32", "u64"], returns: "ptr" },
  _exit: { args: ["i32"], returns: "void" },
  [ERRNO_FUNCTION]: { args: [], returns: "ptr" },
});

export type Libc = NonNullable<typeof libc>;

function bindRare() {
  return bind({
    fcntl: VARIADIC,
    getpgid: { args: ["i32"], returns: "i32" },
    getsid: { args: ["i32"], returns: "i32" },
    poll: { args: ["ptr", "u64", "i32"], returns: "i32" },
    raise: { args: ["i32"], returns: "i32" },
    select: { args: ["i32", "ptr", "ptr", "ptr", "ptr"], returns: "i32" },
    strerror: { args: ["i32"], returns: "ptr" },
    system: { args: ["ptr"], returns: "i32" },
    tcdrain: { args: ["i32"], returns: "i32" },
    tcgetattr: { args: ["i32", "ptr"], returns: "i32" },
    tcgetpgrp: { args: ["i32"], returns: "i32" },
    tcsetattr: { args: ["i32", "i32", "ptr"], returns: "i32" },
    ttyname: { args: ["i32"], returns: "ptr" },
    utimensat: { args: ["i32", "ptr", "ptr", "i32"], returns: "i32" },
  });
}

let rare: ReturnType<typeof bindRare>;

/** The functions that a plain query does not need, bound on first use because each one takes time. */
export function rareLibc(): NonNullable<typeof rare> {
  rare ??= bindRare();
  if (!rare) throw new Error("the C library could not be loaded");
  return rare;
}

export function cString(bytes: Bytes): Uint8Array {
  return toArray(`${bytes}\0`);
}

/** Empty for a null pointer. */
export function fromCString(address: number | null): Bytes {
  let bytes = "";
  for (
    let byte = address && ffi.read.u8(address as Pointer);
    byte;
    byte = ffi.read.u8(address as Pointer, bytes.length)
  )
    bytes += String.fromCharCode(byte);
  return bytes;
}

/** Turns C's -1 into the negated errno. */
export function checked(result: number): number {
  return result >= 0 || !libc ? result : -ffi.read.i32(libc[ERRNO_FUNCTION]() as Pointer);
}

export function ioctl(fd: number, request: number, argument: Uint8Array | Uint16Array): boolean {
  return libc?.ioctl(fd, request, argument, 0, 0, 0, 0, 0, argument) === 0;
}

/** A negative result is an errno. */
export function fcntl(fd: number, command: number, argument: Uint8Array): number {
  return checked(rareLibc().fcntl(fd, command, argument, 0, 0, 0, 0, 0, argument));
}
