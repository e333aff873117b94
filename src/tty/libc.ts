// libc through Bun's FFI: loading node:fs would make a capability query take half as long again.
import type { FFIFunction } from "bun:ffi";
import { PLATFORM } from "./platform";

type Ffi = Pick<typeof import("bun:ffi"), "dlopen" | "read">;
type CFunction = (...args: (number | Uint8Array | Uint16Array | BigInt64Array)[]) => number;

/** `bun:ffi` is a JavaScript wrapper around `Bun.FFI`, and loading it costs a tenth of the run. */
export const ffi = (Bun as { FFI?: Ffi }).FFI ?? (require("bun:ffi") as Ffi);

/** Undefined where libc cannot be loaded. Binding takes time, so each module binds only what it calls. */
export function loadLibc<Name extends string>(
  signatures: Record<Name, FFIFunction>,
): Record<Name, CFunction> | undefined {
  for (let index = 0; index < PLATFORM.libcNames.length; index++) {
    try {
      const { symbols } = ffi.dlopen(PLATFORM.libcNames[index] as string, signatures);
      if (symbols) return symbols as unknown as Record<Name, CFunction>;
    } catch {
      // The next name may load.
    }
  }
  return undefined;
}

export const libc = loadLibc({
  open: { args: ["ptr", "i32"], returns: "i32" },
  read: { args: ["i32", "ptr", "u64"], returns: "i32" },
  write: { args: ["i32", "ptr", "u64"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" },
  ioctl: { args: ["i32", "u64", "ptr", "i32", "i32", "i32", "i32", "i32", "ptr"], returns: "i32" },
  _exit: { args: ["i32"], returns: "void" },
});

/** For reading, without blocking on a FIFO or taking a controlling terminal. */
export const OPEN_FLAGS = PLATFORM.O_NONBLOCK | PLATFORM.O_NOCTTY;

/**
 * `ioctl` is variadic. macOS on arm64 reads such arguments from the stack, where the ninth
 * goes; every other system reads the third. Passing the pointer as both serves them all.
 */
export function ioctl(fd: number, request: number, argument: Uint16Array): boolean {
  return libc?.ioctl(fd, request, argument, 0, 0, 0, 0, 0, argument) === 0;
}
