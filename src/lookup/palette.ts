import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";
import { brightness, COLOUR_NAMES, ColourModel, type Rgb, rgbOf } from "../terminfo/colour";
import { removeDelays } from "../terminfo/delays";
import { type Program, parse } from "../terminfo/program";
import { DEFAULT_SIZE } from "../tty/size-rules";
import { Page } from "./page";

const ATTRIBUTES = ["bold", "dim", "sitm", "smul", "blink", "rev", "smso", "smxx"];
const BLACK = 0;
const WHITE = 7;
const SWATCH_WIDTH = 4;
const NEEDS_DARK_INK = 115;
const NAME_WIDTH = 20;

/** A label, the sequences that style it, and plain text to follow it. */
type Cell = readonly [label: string, style: Bytes, caption?: string];

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}

function rainbow(fraction: number): Rgb {
  const channel = (phase: number): number => Math.round(127.5 * (1 + Math.cos(2 * Math.PI * (fraction - phase))));
  return [channel(0), channel(1 / 3), channel(2 / 3)];
}

class Palette {
  private readonly session: Session;
  private readonly page: Page;
  private readonly model: ColourModel;
  private readonly width: number;

  constructor(session: Session) {
    this.session = session;
    this.page = new Page(session);
    this.model = new ColourModel(session.entry);
    this.width = Number.isFinite(this.page.width) ? this.page.width : DEFAULT_SIZE.cols;
  }

  draw(): void {
    const { entry } = this.session;
    const attributes = ATTRIBUTES.filter((name) => entry.has(name)).map((name): Cell => [name, this.sequence(name)]);
    this.page.line(this.page.colours.bold("Attributes"));
    if (attributes.length > 0) this.grid(attributes, 7, Math.floor(this.width / 7));
    else this.page.line("none");
    this.page.line(`\n${this.page.colours.bold("Colours")}`);
    if (entry.has("setaf") && entry.has("setab")) this.drawColours();
    else this.page.line("none");
  }

  private drawColours(): void {
    const { named, cube, direct } = this.model;
    // A name is plain text beside its swatch: in its own colour, one of them would vanish into the background.
    const names = range(0, named).map((index): Cell => [...this.swatch(index), ` ${COLOUR_NAMES[index]}`]);
    this.grid(names, NAME_WIDTH, this.perRow(NAME_WIDTH, [4, 2]));
    if (cube) {
      this.page.line();
      const side = cube.levels.length;
      const firstGrey = named + side ** 3;
      this.swatches(
        range(named, firstGrey),
        [side ** 2, 3 * side, 2 * side, side].filter((count) => side ** 2 % count === 0),
      );
      this.swatches(range(firstGrey, firstGrey + cube.greys.length), [24, 12, 8, 4]);
    }
    if (this.page.coloured && (direct || this.session.claimsTruecolor)) this.drawGradient();
  }

  private drawGradient(): void {
    const program = this.model.directProgram("setab");
    const cells = range(0, this.width).map((column): Cell => [" ", this.expand(program, rainbow(column / this.width))]);
    this.page.line(`\n${this.page.colours.bold("24-bit")}`);
    this.grid(cells, 1, this.width);
  }

  private swatch(index: number): readonly [label: string, style: Bytes] {
    const ink = brightness(rgbOf(index, this.model.cube)) > NEEDS_DARK_INK ? BLACK : WHITE;
    return [
      `${String(index).padStart(SWATCH_WIDTH - 1)} `,
      this.sequence("setab", index) + this.sequence("setaf", ink),
    ];
  }

  private swatches(indexes: readonly number[], rowLengths: readonly number[]): void {
    this.grid(
      indexes.map((index) => this.swatch(index)),
      SWATCH_WIDTH,
      this.perRow(SWATCH_WIDTH, rowLengths),
    );
  }

  /** The first of the row lengths that fits the window. */
  private perRow(cellWidth: number, rowLengths: readonly number[]): number {
    return rowLengths.find((count) => count * cellWidth <= this.width) ?? 1;
  }

  private grid(cells: readonly Cell[], cellWidth: number, perRow: number): void {
    const reset = this.sequence("sgr0") + this.sequence("op");
    for (const [index, [label, style, caption = ""]] of cells.entries()) {
      const endsRow = (index + 1) % Math.max(perRow, 1) === 0 || index === cells.length - 1;
      this.session.out.append(
        style + label + reset + (endsRow ? `${caption}\n` : caption.padEnd(cellWidth - label.length)),
      );
    }
  }

  private sequence(name: string, ...parameters: number[]): Bytes {
    return this.expand(parse(this.session.entry.string(name) ?? ""), parameters);
  }

  private expand(program: Program, parameters: readonly number[]): Bytes {
    return this.page.coloured ? removeDelays(this.session.evaluator.expand(program, parameters)) : "";
  }
}

export function palette(session: Session): void {
  new Palette(session).draw();
}
