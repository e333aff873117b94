// All that the native front knows of the system. The declared functions are in the C files, and ffi.json binds them.
// Arguments and variables come this way too, since `process.argv` and `process.env` would decode them as UTF-8.
import { findStandIn } from "../store/builtin";
import type { Machine } from "../store/machine";
import { type ByteBuffer, type Bytes, toBuffer } from "../terminfo/bytes";
import { Fd } from "../tty/platform";
import type { WindowCalls, WindowSize } from "../tty/size-rules";

// Each of these copies something into `into`, and gives its length, or -1 if there is no such thing.
declare function hostArgument(index: number, into: Uint8Array): number;
declare function hostVariable(name: string, into: Uint8Array): number;
declare function hostReadFile(path: Uint8Array, limit: number, into: Uint8Array): number;
declare function hostList(path: Uint8Array, into: Uint8Array): number;
declare function hostPeekInput(into: Uint8Array): number;
declare function hostDescribe(errno: number, into: Uint8Array): number;

declare function hostOpen(path: Uint8Array): number;
declare function hostClose(fd: number): void;
declare function hostWindowSize(fd: number, dimension: number): number;
declare function hostWrite(fd: number, bytes: Uint8Array): number;
declare function hostExit(status: number): void;
declare function hostTryHandOver(): void;
declare function hostHandOver(what: string): void;

/** Linux allows no longer argument or variable. Only the part that is used takes memory. */
const received = Buffer.alloc(1 << 17);

/** Replaces this process with the script front, which gets the same call. Returns if that cannot be done. */
export function tryHandOver(): void {
  hostTryHandOver();
}

/** The same, but where that cannot be done it exits, with a message that `what` needs the full install. */
export function handOver(what: string): void {
  hostHandOver(what);
}

/** Gives 0, or an errno. */
export function writeOutput(out: ByteBuffer): number {
  return hostWrite(Fd.Stdout, out.array.subarray(0, out.length));
}

export function writeError(text: Bytes): void {
  hostWrite(Fd.Stderr, toBuffer(text));
}

export function exit(status: number): void {
  hostExit(status);
}

/**
 * Copies all of standard input, and gives its length. It gives -1 unless the input is short, and its writer has
 * finished. The input is taken only at the exit, so the script front can still have all of it.
 */
export function peekInput(into: Uint8Array): number {
  return hostPeekInput(into);
}

function receive(length: number): Bytes | undefined {
  return length < 0 ? undefined : received.toString("latin1", 0, length);
}

function cString(bytes: Bytes): Uint8Array {
  return toBuffer(`${bytes}\0`);
}

export function describe(errno: number): string {
  return receive(hostDescribe(errno, received)) ?? "";
}

/** The program's name, and then its arguments. */
export function commandWords(): Bytes[] {
  const words: Bytes[] = [];
  for (;;) {
    const word = receive(hostArgument(words.length, received));
    if (word === undefined) return words;
    words.push(word);
  }
}

export function isSet(name: string): boolean {
  return hostVariable(name, received) >= 0;
}

/** An empty variable counts as unset. */
export function variable(name: string): Bytes | undefined {
  return receive(hostVariable(name, received)) || undefined;
}

export const MACHINE: Machine = {
  variable,
  read: (path, limit) => receive(hostReadFile(cString(path), limit, received)),
  list: (directory) => (receive(hostList(cString(directory), received)) ?? "").split("/").filter((name) => name !== ""),
  findStandIn,
};

function windowSize(fd: number): WindowSize | undefined {
  const lines = hostWindowSize(fd, 0);
  return lines < 0 ? undefined : { lines, cols: hostWindowSize(fd, 1) };
}

export const WINDOW_CALLS: WindowCalls = {
  open: (path) => hostOpen(cString(path)),
  close: (fd) => hostClose(fd),
  windowSize,
};
