import { Refusal, Status } from "../session/status";
import { Words } from "../session/words";
import { CHUNK_BYTES } from "../terminfo/bytes";

/** Puts the next bytes into a chunk of `CHUNK_BYTES` and returns their number, which is 0 only at the end. */
export type Source = (into: Uint8Array) => number;

const MAX_LINE_BYTES = 1 << 20;
const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;

function isSpace(byte: number): boolean {
  return byte <= SPACE && (byte === SPACE || (byte >= TAB && byte <= RETURN));
}

/** -1 if the first `count` bytes have none. */
function lastNewline(bytes: Uint8Array, count: number): number {
  let at = count - 1;
  while (at >= 0 && bytes[at] !== NEWLINE) at--;
  return at;
}

/** Splits a stream into lines and each line into words, in one buffer of fixed size. */
export class LineReader {
  readonly words: Words;
  /** The line being read or run, from 1. */
  number = 0;
  private readonly source: Source;
  private readonly bytes = new Uint8Array(MAX_LINE_BYTES + 1 + CHUNK_BYTES);
  private start = 0;
  /** The end of the last whole line. Scanning needs no bounds check before it, since a newline stops every loop. */
  private whole = 0;
  private end = 0;
  private ended = false;

  constructor(source: Source) {
    this.source = source;
    this.words = new Words(this.bytes);
  }

  /** Puts the next line into `words`. False at the end of the input. */
  next(): boolean {
    this.number++;
    if (this.start === this.whole && !this.fill()) return false;
    const newline = this.split(this.start);
    if (newline - this.start > MAX_LINE_BYTES) this.checkLength(newline);
    this.start = newline + 1;
    return true;
  }

  /** Returns where the line ends. */
  private split(start: number): number {
    const { bytes, words } = this;
    words.clear();
    // A byte-order mark can start any line of files that were joined.
    let at = bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf ? start + 3 : start;
    for (let byte = bytes[at] as number; byte !== NEWLINE; byte = bytes[at] as number) {
      if (isSpace(byte)) at++;
      else if (byte === HASH && this.startsLine(at)) at = this.skipComment(at);
      else {
        const first = at;
        do at++;
        while (!isSpace(bytes[at] as number));
        words.add(first, at);
      }
    }
    return at;
  }

  /** Only indentation comes before. A bare carriage return ends lines in old Mac files. */
  private startsLine(position: number): boolean {
    let at = position - 1;
    while (at > this.start && this.bytes[at] !== RETURN && isSpace(this.bytes[at] as number)) at--;
    return this.words.count === 0 || this.bytes[at] === RETURN;
  }

  private skipComment(start: number): number {
    let at = start;
    while (this.bytes[at] !== NEWLINE && this.bytes[at] !== RETURN) at++;
    return at;
  }

  private checkLength(end: number): void {
    const length = end - this.start - (end > 0 && this.bytes[end - 1] === RETURN ? 1 : 0);
    if (length > MAX_LINE_BYTES) throw new Refusal(Status.Usage, "more than the limit of 1 MiB");
  }

  private fill(): boolean {
    this.bytes.set(this.bytes.subarray(this.start, this.end));
    this.end -= this.start;
    this.start = 0;
    this.whole = 0;
    while (this.whole === 0 && !this.ended) {
      this.checkLength(this.end);
      const chunk = this.bytes.subarray(this.end, this.end + CHUNK_BYTES);
      let count = this.source(chunk);
      this.ended = count === 0;
      if (this.ended && this.end > 0) chunk[count++] = NEWLINE;
      const newline = lastNewline(chunk, count);
      if (newline >= 0) this.whole = this.end + newline + 1;
      this.end += count;
    }
    return this.whole > 0;
  }
}
