/** A string with one character, 0 to 255, for each byte. Entries, operands and paths travel as this. */
export type Bytes = string;

/** How much a reader of a stream asks for at once. */
export const CHUNK_BYTES = 1 << 16;

/** More arguments than this could overflow the stack in `String.fromCharCode`. */
const DECODE_CHUNK = 8192;

export function fromArray(array: Uint8Array, start: number, end: number): Bytes {
  let bytes = "";
  for (let at = start; at < end; at += DECODE_CHUNK) {
    const chunk = array.subarray(at, Math.min(end, at + DECODE_CHUNK));
    bytes += String.fromCharCode(...chunk);
  }
  return bytes;
}

export function toArray(bytes: Bytes): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) array[at] = bytes.charCodeAt(at);
  return array;
}

/** For Node's functions, which would encode a string as UTF-8. */
export function toBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, "latin1");
}

export function encodeUtf8(text: string): Bytes {
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 0x7f) return Buffer.from(text).toString("latin1");
  }
  return text;
}

export function fromBuffer(array: Uint8Array): Bytes {
  return fromArray(array, 0, array.length);
}

export function decodeUtf8(bytes: Bytes): string {
  return toBuffer(bytes).toString();
}

/** A growing run of bytes. */
export class ByteBuffer {
  array = new Uint8Array(256);
  length = 0;

  append(bytes: Bytes): void {
    const array = this.reserve(bytes.length);
    let end = this.length;
    for (let at = 0; at < bytes.length; at++) array[end++] = bytes.charCodeAt(at);
    this.length = end;
  }

  /** A loop, because `set` is slow to start for a few bytes. */
  appendArray(bytes: Uint8Array): void {
    const array = this.reserve(bytes.length);
    let end = this.length;
    for (let at = 0; at < bytes.length; at++) array[end++] = bytes[at] as number;
    this.length = end;
  }

  appendByte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  /** Writes the digits in place: making a string for each number would dominate `-S`. */
  appendDecimal(value: number): void {
    if (value < 0 || value > 999) {
      this.append(String(value));
      return;
    }
    const array = this.reserve(3);
    if (value > 99) array[this.length++] = 0x30 + ((value / 100) | 0);
    if (value > 9) array[this.length++] = 0x30 + (((value / 10) | 0) % 10);
    array[this.length++] = 0x30 + (value % 10);
  }

  /** Removes and returns everything from `start` on. */
  take(start: number): Bytes {
    const taken = fromArray(this.array, start, this.length);
    this.length = start;
    return taken;
  }

  private reserve(count: number): Uint8Array {
    if (this.length + count > this.array.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.array);
      this.array = larger;
    }
    return this.array;
  }
}
