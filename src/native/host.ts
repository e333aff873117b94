// All that the native front knows of the system. The declared functions are in the C files, and ffi.json binds them.
// Arguments and variables come this way too, since `process.argv` and `process.env` would decode them as UTF-8.
import { type ByteBuffer, type Bytes, fromArray, toArray } from "../terminfo/bytes";
import { MAX_ENTRY_BYTES } from "../terminfo/decode";
import type { WindowCalls, WindowSize } from "../tty/size-rules";
import { giveUp } from "./give-up";

// These three copy what fits into `into`, and give the whole length, or -1 if there is no such thing.
declare function hostArgument(index: number, into: Uint8Array): number;
declare function hostVariable(name: string, into: Uint8Array): number;
declare function hostReadFile(path: Uint8Array, into: Uint8Array): number;

declare function hostOpen(path: Uint8Array): number;
declare function hostClose(fd: number): void;
declare function hostWindowSize(fd: number, dimension: number): number;
declare function hostFinish(output: Uint8Array, status: number): void;
declare function hostHandOver(): void;

const received = new Uint8Array(MAX_ENTRY_BYTES);

/** Replaces this process with the script front, which gets the same call. Nothing has been written yet. */
export function handOver(): void {
  hostHandOver();
}

/** Writes the answer and exits. */
export function finish(out: ByteBuffer, status: number): void {
  hostFinish(out.array.subarray(0, out.length), status);
}

function receive(length: number): Bytes | undefined {
  if (length > received.length) giveUp();
  return length < 0 ? undefined : fromArray(received, 0, length);
}

function cString(bytes: Bytes): Uint8Array {
  return toArray(`${bytes}\0`);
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

/** Undefined if the file cannot be opened. One that is too large, or no regular file, has the call handed over. */
export function readFile(path: Bytes): Bytes | undefined {
  return receive(hostReadFile(cString(path), received));
}

function windowSize(fd: number): WindowSize | undefined {
  const lines = hostWindowSize(fd, 0);
  return lines < 0 ? undefined : { lines, cols: hostWindowSize(fd, 1) };
}

export const WINDOW_CALLS: WindowCalls = {
  open: (path) => hostOpen(cString(path)),
  close: (fd) => hostClose(fd),
  windowSize,
};
