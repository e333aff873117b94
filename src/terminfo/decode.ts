// The compiled format of term(5). Decoding only checks that each part lies inside the
// file and notes where it is; values are read when they are asked for.
import type { Bytes } from "./bytes";
import { TputError } from "./error";

export const MAX_ENTRY_BYTES = 32768;

export const MAGIC_16_BIT = 0o432;
export const MAGIC_32_BIT = 0o1036;
const HEADER_BYTES = 12;
const EXTENDED_HEADER_BYTES = 10;

function damaged(reason: string): TputError {
  return new TputError("DAMAGED_ENTRY", reason);
}

function int16(data: Bytes, at: number): number {
  return ((data.charCodeAt(at) | (data.charCodeAt(at + 1) << 8)) << 16) >> 16;
}

function count(data: Bytes, at: number): number {
  const value = int16(data, at);
  if (value < 0) throw damaged("its header holds a negative size");
  return value;
}

function even(offset: number): number {
  return offset + (offset & 1);
}

interface Counts {
  readonly flags: number;
  readonly numbers: number;
  readonly strings: number;
  /** Only the extended section names its capabilities. */
  readonly names: number;
  readonly tableBytes: number;
}

/** Flags, numbers, string offsets and a string table: the shape of both the standard and the extended part. */
export class Section {
  readonly counts: Counts;
  readonly end: number;
  private readonly numberBytes: number;
  // Each part is cut out by itself, since in the native front a short string, or an ASCII one, is much faster to index.
  private readonly flags: Bytes;
  private readonly numbers: Bytes;
  private readonly offsets: Bytes;
  private readonly table: Bytes;

  constructor(data: Bytes, start: number, counts: Counts) {
    this.counts = counts;
    this.numberBytes = int16(data, 0) === MAGIC_32_BIT ? 4 : 2;
    const numbersAt = even(start + counts.flags);
    const offsetsAt = numbersAt + this.numberBytes * counts.numbers;
    const tableAt = offsetsAt + 2 * (counts.strings + counts.names);
    this.end = tableAt + counts.tableBytes;
    if (this.end > data.length) throw damaged("it is cut short");
    this.flags = data.slice(start, start + counts.flags);
    this.numbers = data.slice(numbersAt, offsetsAt);
    this.offsets = data.slice(offsetsAt, tableAt);
    this.table = data.slice(tableAt, this.end);
  }

  /** A cancelled flag is stored as a negative one. */
  flag(index: number): boolean {
    return this.flags.charAt(index) === "\x01";
  }

  /** Absent and cancelled numbers are stored as negative ones. */
  number(index: number): number | undefined {
    if (index >= this.counts.numbers) return undefined;
    const at = this.numberBytes * index;
    const low = int16(this.numbers, at);
    const value = this.numberBytes === 2 ? low : (low & 0xffff) | (int16(this.numbers, at + 2) << 16);
    return value < 0 ? undefined : value;
  }

  string(index: number): Bytes | undefined {
    return index < this.counts.strings ? this.tableString(index, 0) : undefined;
  }

  /** The names of the flags, numbers and strings, in that order. Their offsets count from the end of the values. */
  names(): (Bytes | undefined)[] {
    let base = 0;
    for (let index = 0; index < this.counts.strings; index++) base += (this.string(index)?.length ?? -1) + 1;
    return Array.from({ length: this.counts.names }, (_, index) => this.tableString(this.counts.strings + index, base));
  }

  /** False if no capability has this name. It is far quicker than a look at each of `names`. */
  mayName(name: Bytes): boolean {
    return this.table.includes(`${name}\0`);
  }

  private tableString(slot: number, base: number): Bytes | undefined {
    const offset = int16(this.offsets, 2 * slot);
    if (offset < 0) return undefined;
    const end = this.table.indexOf("\0", base + offset);
    return end < 0 ? undefined : this.table.slice(base + offset, end);
  }
}

export interface Decoded {
  /** The terminal's names, separated by `|`. */
  readonly names: Bytes;
  readonly standard: Section;
  readonly extended: Section | undefined;
}

function decodeExtended(data: Bytes, at: number): Section | undefined {
  if (at + EXTENDED_HEADER_BYTES > data.length) return undefined;
  // A header with no positive count is padding, such as the 0xFF bytes of a flash image.
  if (![0, 2, 4, 6, 8].some((field) => int16(data, at + field) > 0)) return undefined;
  const flags = count(data, at);
  const numbers = count(data, at + 2);
  const strings = count(data, at + 4);
  const counts = { flags, numbers, strings, names: flags + numbers + strings, tableBytes: count(data, at + 8) };
  return new Section(data, at + EXTENDED_HEADER_BYTES, counts);
}

/** Throws DAMAGED_ENTRY, whose message is the reason. */
export function decode(data: Bytes): Decoded {
  if (data.length > MAX_ENTRY_BYTES) throw damaged(`it is larger than ${MAX_ENTRY_BYTES} bytes`);
  if (data.length < HEADER_BYTES) throw damaged(data === "" ? "it is empty, or not a regular file" : "it is cut short");
  const magic = int16(data, 0);
  if (magic !== MAGIC_16_BIT && magic !== MAGIC_32_BIT) throw damaged("it is not a compiled terminfo entry");
  const namesEnd = HEADER_BYTES + count(data, 2);
  const standard = new Section(data, namesEnd, {
    flags: count(data, 4),
    numbers: count(data, 6),
    strings: count(data, 8),
    names: 0,
    tableBytes: count(data, 10),
  });
  const names = `${data.slice(HEADER_BYTES, namesEnd)}\0`;
  return { names: names.slice(0, names.indexOf("\0")), standard, extended: decodeExtended(data, even(standard.end)) };
}
