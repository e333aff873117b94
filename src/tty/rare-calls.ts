// The libc functions that a plain query does not need. Binding each one takes time.
import { CString, type Pointer } from "bun:ffi";
import { getSystemErrorName } from "node:util";
import { loadLibc } from "./libc";

export const rareCalls = loadLibc({
  getpgid: { args: ["i32"], returns: "i32" },
  poll: { args: ["ptr", "u64", "i32"], returns: "i32" },
  raise: { args: ["i32"], returns: "i32" },
  signal: { args: ["i32", "u64"], returns: "ptr" },
  strerror: { args: ["i32"], returns: "ptr" },
  system: { args: ["ptr"], returns: "i32" },
  utimensat: { args: ["i32", "ptr", "ptr", "i32"], returns: "i32" },
});

const POLLIN = 1;
const POLLOUT = 4;
const SIGPIPE = 13;
const SIG_DFL = 0;

export function describeErrno(errno: number): string {
  return rareCalls ? String(new CString(rareCalls.strerror(errno) as Pointer)) : getSystemErrorName(-errno);
}

/** Waits until a non-blocking descriptor can be used. */
export function waitFor(fd: number, use: "reading" | "writing"): void {
  // A struct pollfd: an int, then two shorts.
  if (rareCalls) rareCalls.poll(Uint16Array.of(fd, 0, use === "reading" ? POLLIN : POLLOUT, 0), 1, -1);
  else Bun.sleepSync(1);
}

/** Bun ignores SIGPIPE. Dying of it is how a C program tells its shell, in silence, that the reader left. */
export function dieOfClosedPipe(): void {
  rareCalls?.signal(SIGPIPE, SIG_DFL);
  rareCalls?.raise(SIGPIPE);
}
