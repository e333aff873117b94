// Fits a colour's name or hex value to what an entry can show.
import type { Bytes } from "./bytes";
import { type Entry, isControlSequence } from "./entry";
import { Evaluator } from "./evaluate";
import { inBase } from "./integer";
import { type Program, parse } from "./program";

export type Rgb = readonly [red: number, green: number, blue: number];
/** One of the sixteen names as its number, a hex value, or the terminal's own colour. */
export type Colour = number | Rgb | "default";
export type ColourCapability = "setaf" | "setab";

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
export const COLOUR_NAMES = [...BASE_NAMES, ...BASE_NAMES.map((name) => `bright-${name}`)];

/** xterm's defaults for the sixteen colours. */
export const THEME: readonly Rgb[] = [
  [0, 0, 0],
  [205, 0, 0],
  [0, 205, 0],
  [205, 205, 0],
  [0, 0, 238],
  [205, 0, 205],
  [0, 205, 205],
  [229, 229, 229],
  [127, 127, 127],
  [255, 0, 0],
  [0, 255, 0],
  [255, 255, 0],
  [92, 92, 255],
  [255, 0, 255],
  [0, 255, 255],
  [255, 255, 255],
];

/** After the sixteen come a cube with these levels in each channel, and then a ramp of greys. */
export interface Cube {
  readonly levels: readonly number[];
  readonly greys: readonly number[];
}

/** By the number of colours. */
export const CUBES: Readonly<Record<number, Cube>> = {
  88: { levels: [0, 139, 205, 255], greys: [46, 92, 115, 139, 162, 185, 208, 231] },
  256: { levels: [0, 95, 135, 175, 215, 255], greys: Array.from({ length: 24 }, (_, n) => 8 + 10 * n) },
};

const DIRECT_COLOURS = 1 << 24;

/** One of the sixteen names, `default`, or a hex value. css-colours.ts adds the names of CSS. */
export function parseColour(word: Bytes): Colour | undefined {
  const name = word.toLowerCase();
  const named = COLOUR_NAMES.indexOf(name);
  if (named >= 0) return named;
  if (name === "default") return name;
  if (!/^#([\da-f]{3}){1,2}$/.test(name)) return undefined;
  const value = Number(`0x${word.length === 4 ? word.slice(1).replace(/./g, "$&$&") : word.slice(1)}`);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

export function hexOf(rgb: Rgb): string {
  return `#${rgb.map((channel) => inBase(channel, 16).padStart(2, "0")).join("")}`;
}

/** How bright a colour looks, from 0 to 255. */
export function brightness([red, green, blue]: Rgb): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

export function isTruecolorSetting(colorterm: Bytes | undefined): boolean {
  return colorterm === "truecolor" || colorterm === "24bit";
}

/** What xterm shows for a colour's number. */
export function rgbOf(index: number, cube: Cube | undefined): Rgb {
  const offset = index - THEME.length;
  if (offset < 0 || !cube) return THEME[index] as Rgb;
  const side = cube.levels.length;
  const grey = cube.greys[offset - side ** 3];
  const channel = (weight: number): number => grey ?? (cube.levels[Math.floor(offset / weight) % side] as number);
  return [channel(side * side), channel(side), channel(1)];
}

function distance(a: Rgb, b: Rgb): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/** The index of the first of the smallest. */
function smallest(values: readonly number[]): number {
  return values.indexOf(Math.min(...values));
}

function nearestInCube(rgb: Rgb, { levels, greys }: Cube): number {
  const side = levels.length;
  const stepOf = (channel: number): number => smallest(levels.map((level) => Math.abs(level - channel)));
  const [red, green, blue] = [stepOf(rgb[0]), stepOf(rgb[1]), stepOf(rgb[2])];
  const corner: Rgb = [levels[red] as number, levels[green] as number, levels[blue] as number];
  const choice = smallest([distance(rgb, corner), ...greys.map((grey) => distance(rgb, [grey, grey, grey]))]);
  return THEME.length + (choice === 0 ? (red * side + green) * side + blue : side ** 3 + choice - 1);
}

/**
 * Rewrites a string that takes a packed 0xRRGGBB to take three channels. The packed form cannot
 * say `#000001`, because such entries keep the smallest numbers for the palette.
 */
function unpack(source: Bytes): Bytes | undefined {
  const sample = new Evaluator().expand(parse(source), [(201 << 16) | (202 << 8) | 203]);
  if (!/201.+202.+203/s.test(sample)) return undefined;
  return sample.replace(/%/g, "%%").replace(/20([123])/g, "%p$1%d");
}

/** How one entry shows colours. */
export class ColourModel {
  /** How many numbers stand for a palette colour: 8, 16, 88 or 256. */
  readonly numbered: number;
  /** How many of the sixteen names have a number of their own: 8 or 16. */
  readonly named: number;
  readonly cube: Cube | undefined;
  private readonly entry: Entry;
  private readonly packed: boolean;

  constructor(entry: Entry) {
    const colours = entry.number("colors") ?? 0;
    this.entry = entry;
    this.packed = colours >= DIRECT_COLOURS && unpack(entry.string("setaf") ?? "") !== undefined;
    this.numbered =
      [256, 88, 16].find((size) => colours >= size && !(this.packed && this.isPackedNumber(size - 1))) ?? 8;
    this.named = Math.min(this.numbered, THEME.length);
    this.cube = CUBES[this.numbered];
  }

  /** The entry itself says that it takes 24-bit colour. */
  get direct(): boolean {
    return this.packed || ["RGB", "Tc", "setrgbf"].some((name) => this.entry.hasExtension(name));
  }

  /** A number for `setaf`, or channels for `directProgram`. `truecolor` is the terminal's own word on it. */
  fit(colour: Colour, truecolor: boolean): Colour {
    if (colour === "default") return colour;
    if (typeof colour === "number") {
      if (colour < this.named) return colour;
      return this.direct ? (THEME[colour] as Rgb) : colour - 8;
    }
    if (truecolor || this.direct) return colour;
    if (this.cube) return nearestInCube(colour, this.cube);
    return smallest(THEME.slice(0, this.named).map((rgb) => distance(colour, rgb)));
  }

  /** What `setaf` or `setab` writes for a colour. `numbered` is that capability, which the caller has parsed already. */
  expand(name: Bytes, numbered: Program, colour: Colour, truecolor: boolean, evaluator: Evaluator): Bytes {
    const capability = name as ColourCapability;
    const fitted = this.fit(colour, truecolor);
    if (typeof fitted === "string") return evaluator.expand(this.defaultProgram(capability), []);
    if (typeof fitted === "number") return evaluator.expand(numbered, [fitted]);
    return evaluator.expand(this.directProgram(capability), [fitted[0], fitted[1], fitted[2]]);
  }

  /** An entry that is not ANSI can only put both colours back at once. */
  defaultProgram(name: ColourCapability): Program {
    const ansi = this.entry.isAnsi || isControlSequence(this.entry.string(name) ?? "");
    return parse(ansi ? `\x1b[${name === "setaf" ? 39 : 49}m` : (this.entry.string("op") ?? ""));
  }

  /** A parameter string that takes red, green and blue. */
  private directString(name: ColourCapability): Bytes {
    const own = this.entry.string(name === "setaf" ? "setrgbf" : "setrgbb");
    const unpacked = this.packed ? unpack(this.entry.string(name) ?? "") : undefined;
    return own ?? unpacked ?? `\x1b[${name === "setaf" ? 38 : 48};2;%p1%d;%p2%d;%p3%dm`;
  }

  /** Takes all three channels, even if the entry's string uses fewer. */
  directProgram(name: ColourCapability): Program {
    return { ...parse(this.directString(name)), kinds: "nnn" };
  }

  private isPackedNumber(number: number): boolean {
    const source = this.entry.string("setaf") ?? "";
    const evaluator = new Evaluator();
    return evaluator.expand(parse(source), [number]) === evaluator.expand(parse(unpack(source) ?? ""), [0, 0, number]);
  }
}
