import { ByteBuffer, encodeUtf8, toArray } from "../terminfo/bytes";
import { Fd } from "./platform";
import { SystemError, writeAll } from "./system";
import { CANNOT_WRITE, isWriteFailure } from "./write-failure";

const FLUSH_AT_BYTES = 1 << 16;

export function writeOutput(bytes: Uint8Array): void {
  const errno = -writeAll(Fd.Stdout, bytes);
  if (isWriteFailure(errno)) throw new SystemError(CANNOT_WRITE, errno);
}

/** Standard output, buffered. */
export class Output extends ByteBuffer {
  flush(): void {
    const pending = this.array.subarray(0, this.length);
    this.length = 0;
    writeOutput(pending);
  }

  flushIfFull(): void {
    if (this.length >= FLUSH_AT_BYTES) this.flush();
  }

  /** Appends text meant for people. */
  print(text: string): void {
    this.append(encodeUtf8(text));
  }
}

/** Nothing can be done about a stderr that fails. */
export function writeError(text: string): void {
  writeAll(Fd.Stderr, toArray(encodeUtf8(text)));
}
