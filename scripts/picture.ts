// Draws the README's picture: runs examples/pick-colour.sh from dist/ on a pty, presses keys, and prints the screen as SVG.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { type IBufferCell, Terminal } from "@xterm/headless";
import { ROOT } from "./generated-files";

const SIZE = { cols: 56, rows: 9 };
const CELL = { width: 9, height: 20, baseline: 15 };
const MARGIN = 12;
const [INK, PAPER] = ["#e6e6e6", "#1c1e26"];
const BLOCK = "█";

/** The script has drawn its screen when the cursor is here, below the last colour. */
const LAST_ROW = 8;

async function screenAfter(keys: readonly string[]): Promise<Terminal> {
  const screen = new Terminal({ ...SIZE, allowProposedApi: true });
  let onDrawn = (): void => undefined;
  const drawn = (): Promise<void> =>
    new Promise((done) => {
      onDrawn = done;
    });
  const data = (_: unknown, bytes: Uint8Array): void =>
    screen.write(bytes, () => screen.buffer.active.cursorY === LAST_ROW && onDrawn());
  const HOME = mkdtempSync(`${tmpdir()}/bun-tput-picture-`);
  const env = {
    HOME,
    PATH: `${ROOT}/dist/bin:/usr/bin:/bin`,
    TERM: "xterm-256color",
    COLORTERM: "truecolor",
    LANG: "C.UTF-8",
  };
  const script = Bun.spawn([`${ROOT}/dist/share/doc/bun-tput/examples/pick-colour.sh`], {
    env,
    terminal: { ...SIZE, data },
  });
  await drawn();
  for (const key of keys) {
    script.terminal?.write(key);
    await drawn();
  }
  // It gets no chance to leave the screen that is to be drawn.
  script.kill("SIGKILL");
  script.terminal?.close();
  rmSync(HOME, { recursive: true });
  return screen;
}

interface Run {
  readonly column: number;
  readonly look: { readonly ink: string; readonly isBold: boolean; readonly isReverse: boolean };
  text: string;
}

function lookOf(cell: IBufferCell): Run["look"] {
  const ink = cell.isFgRGB() ? `#${cell.getFgColor().toString(16).padStart(6, "0")}` : INK;
  return { ink, isBold: Boolean(cell.isBold()), isReverse: Boolean(cell.isInverse()) };
}

/** Joins neighbouring cells that look alike. Blocks are apart, since fonts leave gaps between them. */
function runsOf(screen: Terminal, row: number): Run[] {
  const runs: Run[] = [];
  for (let column = 0; column < SIZE.cols; column++) {
    const cell = screen.buffer.active.getLine(row)?.getCell(column) as IBufferCell;
    const [look, text, last] = [lookOf(cell), cell.getChars() || " ", runs.at(-1)];
    if (last && Bun.deepEquals(last.look, look) && last.text.startsWith(BLOCK) === (text === BLOCK)) last.text += text;
    else runs.push({ column, look, text });
  }
  return runs;
}

function shapesOf({ column, look, text }: Run, row: number): string[] {
  const [x, y] = [MARGIN + column * CELL.width, MARGIN + row * CELL.height];
  const box = `<rect x="${x}" y="${y}" width="${text.length * CELL.width}" height="${CELL.height}" fill="${look.ink}"/>`;
  if (text.startsWith(BLOCK)) return [box];
  const [words, indent] = [text.trim(), text.search(/\S/)];
  const place = `x="${x + indent * CELL.width}" y="${y + CELL.baseline}" textLength="${words.length * CELL.width}"`;
  const paint = `fill="${look.isReverse ? PAPER : look.ink}"${look.isBold ? ' font-weight="bold"' : ""}`;
  return [
    ...(look.isReverse ? [box] : []),
    ...(words ? [`<text ${place} ${paint}>${Bun.escapeHTML(words)}</text>`] : []),
  ];
}

const screen = await screenAfter(["\x1b[B", "\x1b[B", "\x1b[B"]);
const [width, height] = [SIZE.cols * CELL.width + 2 * MARGIN, SIZE.rows * CELL.height + 2 * MARGIN];
const shapes = Array.from({ length: SIZE.rows }, (_, row) => runsOf(screen, row).flatMap((run) => shapesOf(run, row)));
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="ui-monospace, Menlo, 'DejaVu Sans Mono', monospace" font-size="15">
<title>A colour picker in a terminal</title>
<rect width="${width}" height="${height}" rx="8" fill="${PAPER}"/>
${shapes.flat().join("\n")}
</svg>`);
