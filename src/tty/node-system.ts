// The same calls through Node's modules, for where libc cannot be loaded.
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { isatty, WriteStream } from "node:tty";
import { getSystemErrorName } from "node:util";
import { decodeUtf8, toBuffer } from "../terminfo/bytes";
import type { System } from "./libc-system";

function orErrno(call: () => number | undefined): number {
  try {
    return call() ?? 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).errno ?? -1;
  }
}

export const nodeSystem: System = {
  open: (path) => orErrno(() => openSync(toBuffer(path), constants.O_NONBLOCK | constants.O_NOCTTY)),
  size: (fd) => orErrno(() => fstatSync(fd).size),
  read: (fd, into) => orErrno(() => readSync(fd, into)),
  write: (fd, from) => orErrno(() => writeSync(fd, from)),
  close: closeSync,
  windowSize(fd) {
    if (!isatty(fd)) return undefined;
    const { rows = 0, columns = 0 } = new WriteStream(fd);
    return { lines: rows, cols: columns };
  },
  changeDirectory: (path) => orErrno(() => void process.chdir(decodeUtf8(path))),
  waitFor: () => Bun.sleepSync(1),
  describe: (errno) => getSystemErrorName(-errno),
};
