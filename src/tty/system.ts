// Whole reads and writes, on whichever system layer loaded.
import { type Bytes, fromArray } from "../terminfo/bytes";
import { libcSystem, type System } from "./libc-system";
import { Errno, Fd, PLATFORM } from "./platform";

// Node's modules are slow to load, so they are read only where libc cannot be.
export const system: System = libcSystem ?? (require("./node-system") as typeof import("./node-system")).nodeSystem;

/** A failed system call. Its message says what was being done and why that failed. */
export class SystemError extends Error {
  readonly errno: number;

  constructor(what: string, errno: number, why: string = system.describe(errno)) {
    super(`${what}: ${why}`);
    this.errno = errno;
  }
}

export function isTerminal(fd: number): boolean {
  return system.windowSize(fd) !== undefined;
}

function shouldRetry(result: number, fd: number, use: "reading" | "writing"): boolean {
  if (result === -PLATFORM.EAGAIN) system.waitFor(fd, use);
  return result === -PLATFORM.EAGAIN || result === -Errno.EINTR;
}

/** Blocks until there is input. Returns its length, 0 at the end, or a negated errno. */
export function readSome(fd: number, into: Uint8Array): number {
  for (;;) {
    const result = system.read(fd, into);
    if (!shouldRetry(result, fd, "reading")) return result;
  }
}

/** Blocks until standard input has some. Returns its length, which is 0 at the end. */
export function readInput(into: Uint8Array): number {
  const count = readSome(Fd.Stdin, into);
  if (count < 0) throw new SystemError("cannot read standard input", -count);
  return count;
}

/** Returns 0, or a negated errno. */
export function writeAll(fd: number, bytes: Uint8Array): number {
  for (let done = 0; done < bytes.length; ) {
    const result = system.write(fd, done === 0 ? bytes : bytes.subarray(done));
    if (result >= 0) done += result;
    else if (!shouldRetry(result, fd, "writing")) return result;
  }
  return 0;
}

function readUpTo(fd: number, size: number): Bytes | number {
  const content = new Uint8Array(size);
  let done = 0;
  while (done < size) {
    const result = readSome(fd, content.subarray(done));
    if (result < 0) return -result;
    if (result === 0) break;
    done += result;
  }
  return fromArray(content, 0, done);
}

/** The file's first `limit` bytes, or an errno. Only what a seek can measure is read, so no device or FIFO can hang it. */
export function readFile(path: Bytes, limit: number): Bytes | number {
  const fd = system.open(path);
  if (fd < 0) return -fd;
  const size = system.size(fd);
  const content = size < 0 ? -size : readUpTo(fd, Math.min(size, limit));
  system.close(fd);
  return content;
}
