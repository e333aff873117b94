import { type Bytes, fromArray, toArray } from "../terminfo/bytes";
import { parseParameter } from "../terminfo/integer";

const ZERO = 0x30;
const MINUS = 0x2d;
const NINE = 0x39;
/** Nine digits always fit in 32 bits. */
const SAFE_DIGITS = 9;

/**
 * The operands of the command line, or of one `-S` line, and a cursor that handlers advance.
 * Words are spans of a byte array, so that `-S` makes no string for a name or a number.
 */
export class Words {
  readonly bytes: Uint8Array;
  count = 0;
  next = 0;
  /** A start and an end for each word. */
  private spans = new Int32Array(32);

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  static of(list: readonly Bytes[]): Words {
    const words = new Words(toArray(list.join("")));
    let start = 0;
    for (const { length } of list) {
      words.add(start, start + length);
      start += length;
    }
    return words;
  }

  get done(): boolean {
    return this.next >= this.count;
  }

  clear(): void {
    this.count = 0;
    this.next = 0;
  }

  add(start: number, end: number): void {
    const at = 2 * this.count++;
    if (at === this.spans.length) this.grow();
    this.spans[at] = start;
    this.spans[at + 1] = end;
  }

  /** The word under the cursor. */
  text(): Bytes {
    return fromArray(this.bytes, this.start(), this.end());
  }

  /** The word under the cursor, which then moves on; empty if there is none. */
  take(): Bytes {
    if (this.done) return "";
    const word = this.text();
    this.next++;
    return word;
  }

  /** The word under the cursor as a numeric parameter, if it is one. */
  number(): number | undefined {
    const start = this.start();
    const end = this.end();
    const first = this.bytes[start] as number;
    if (start === end || first > NINE) return undefined;
    if (first <= MINUS || end - start > SAFE_DIGITS || (first === ZERO && end - start > 1)) return this.unusualNumber();
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = (this.bytes[at] as number) - ZERO;
      if (digit < 0 || digit > 9) return undefined;
      value = (value * 10 + digit) | 0;
    }
    return value;
  }

  hash(): number {
    const { bytes } = this;
    const end = this.end();
    let hash = 0;
    for (let at = this.start(); at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] as number)) | 0;
    return hash;
  }

  equals(word: Uint8Array): boolean {
    const start = this.start();
    const { bytes } = this;
    if (this.end() - start !== word.length) return false;
    for (let at = 0; at < word.length; at++) if (bytes[start + at] !== word[at]) return false;
    return true;
  }

  private start(): number {
    return this.spans[2 * this.next] as number;
  }

  private end(): number {
    return this.spans[2 * this.next + 1] as number;
  }

  private unusualNumber(): number | undefined {
    return parseParameter(this.text());
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.spans.length);
    larger.set(this.spans);
    this.spans = larger;
  }
}
