// A shortcut for the calls that prompts make: one standard capability, with plain numbers.
//
// At start-up Bun pays for each module that it loads and each function that it first calls, and the
// general code has too many of both. This answers only where it is sure to agree with that code,
// and otherwise gives up having done nothing. test/shortcut.test.js holds the two together.
import { entryPaths, searchPath } from "../store/search-path";
import { NUMBER_TABLE, ROW_WIDTH, STRING_TABLE } from "../terminfo/table";
import { ioctl, libc, OPEN_FLAGS } from "../tty/libc";
import { PLATFORM } from "../tty/platform";
import { expand } from "./expand";

const MAX_ENTRY_BYTES = 32768;
const GENERIC_FLAG = 6;

/** Holds in turn a path, the entry, and the output. */
export const buffer = new Uint8Array(MAX_ENTRY_BYTES + 1);

/** Puts text into the buffer as a C string, unless it has characters above `highest`. */
export function fill(text: string, highest: number): boolean {
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > highest) return false;
    buffer[at] = text.charCodeAt(at);
  }
  buffer[text.length] = 0;
  return text.length < MAX_ENTRY_BYTES;
}

function int16(at: number): number {
  return (((buffer[at] as number) | ((buffer[at + 1] as number) << 8)) << 16) >> 16;
}

function variable(name: string): string | undefined {
  return process.env[name];
}

/** Reads the first file that the search path has for the name, and returns its size. */
function readEntry(name: string): number {
  const places = searchPath(variable);
  for (let index = 0; libc && index < 2 * places.length; index++) {
    const path = entryPaths(places[index >> 1] as string, name)[index & 1] as string;
    if (path[0] !== "/" || !fill(path, 0x7f)) break;
    const fd = libc.open(buffer, OPEN_FLAGS);
    if (fd < 0) continue;
    const size = libc.read(fd, buffer, buffer.length);
    libc.close(fd);
    return size;
  }
  return 0;
}

interface Layout {
  readonly numberBytes: number;
  readonly numbersAt: number;
  readonly offsetsAt: number;
  readonly tableAt: number;
  readonly end: number;
}

/** Undefined unless the entry is whole and not generic. */
function layoutOf(size: number): Layout | undefined {
  const numberBytes = int16(0) === 0o432 ? 2 : int16(0) === 0o1036 ? 4 : 0;
  if (!numberBytes || size > MAX_ENTRY_BYTES || (int16(2) | int16(4) | int16(6) | int16(8) | int16(10)) < 0)
    return undefined;
  const flagsAt = 12 + int16(2);
  const numbersAt = (flagsAt + int16(4) + 1) & ~1;
  const offsetsAt = numbersAt + numberBytes * int16(6);
  const tableAt = offsetsAt + 2 * int16(8);
  const end = tableAt + int16(10);
  if (end > size || buffer[end - 1] !== 0 || (int16(4) > GENERIC_FLAG && buffer[flagsAt + GENERIC_FLAG]))
    return undefined;
  const at = (end + 1) & ~1;
  if (at + 10 <= size) {
    const [flags, numbers, strings, table] = [int16(at), int16(at + 2), int16(at + 4), int16(at + 8)];
    const needed = ((at + 11 + flags) & ~1) + numberBytes * numbers + 2 * (flags + numbers + 2 * strings) + table;
    if ((flags | numbers | strings | table) < 0 || needed > size) return undefined;
  }
  return { numberBytes, numbersAt, offsetsAt, tableAt, end };
}

/** The window's lines (0) or columns (1); 0 if there is no terminal, or it does not say. */
function windowSize(dimension: number): number {
  const window = new Uint16Array(4);
  for (let fd = 2; fd >= 0; fd--) if (ioctl(fd, PLATFORM.TIOCGWINSZ, window)) return window[dimension] as number;
  // The process is about to end, which closes this.
  if (libc && fill("/dev/tty", 0x7f)) ioctl(libc.open(buffer, OPEN_FLAGS), PLATFORM.TIOCGWINSZ, window);
  return window[dimension] as number;
}

function numberOf(name: string, index: number, { numberBytes, numbersAt }: Layout): string | undefined {
  const at = numbersAt + numberBytes * index;
  const stored = index >= int16(6) ? -1 : numberBytes === 2 ? int16(at) : (int16(at) & 0xffff) | (int16(at + 2) << 16);
  if (name !== "cols" && name !== "lines") return `${stored < 0 ? -1 : stored}\n`;
  if (variable(name === "cols" ? "COLUMNS" : "LINES")) return undefined;
  const size = windowSize(name === "cols" ? 1 : 0) || stored;
  return size > 0 ? `${size}\n` : undefined;
}

function stringOf(index: number, parameters: number[], { offsetsAt, tableAt, end }: Layout): string | undefined {
  const offset = index < int16(8) ? int16(offsetsAt + 2 * index) : -1;
  return offset >= 0 && tableAt + offset < end ? expand(buffer, tableAt + offset, parameters) : undefined;
}

/** The output of a call that succeeds, one character to a byte, or undefined to leave the call to the general code. */
export function answer(args: readonly string[]): string | undefined {
  const first = args[0] === "-q" ? 1 : 0;
  const name = args[first] ?? "";
  const term = variable("TERM");
  if (!term || term.includes("/")) return undefined;
  // These clear the scrollback too, or take text.
  if (name === "clear" || name[0] === "p" || name.includes(" ") || name.includes("\n")) return undefined;
  const parameters: number[] = [];
  for (let index = first + 1; index < args.length; index++) {
    const value = Number(args[index]) & 0xffffff;
    if (`${value}` !== args[index]) return undefined;
    parameters.push(value);
  }
  const stringAt = STRING_TABLE.indexOf(`\n${name} `);
  const numberAt = parameters.length === 0 ? NUMBER_TABLE.indexOf(`\n${name} `) : -1;
  const layout = stringAt >= 0 || numberAt >= 0 ? layoutOf(readEntry(term)) : undefined;
  if (!layout) return undefined;
  return stringAt >= 0
    ? stringOf(stringAt / ROW_WIDTH, parameters, layout)
    : numberOf(name, numberAt / ROW_WIDTH, layout);
}
