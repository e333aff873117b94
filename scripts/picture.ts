// Draws the README's picture: runs examples/deploy.sh from dist/ on a pty, answers it, and prints the screen as SVG.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { type IBufferCell, Terminal } from "@xterm/headless";
import { encodeUtf8, fromBuffer, toArray } from "../src/terminfo/bytes";
import { ROOT } from "./generated-files";

const SIZE = { cols: 80, rows: 9 };
const CELL = { width: 9, height: 20, baseline: 15 };
const MARGIN = 12;
const [INK, FAINT_INK, PAPER] = ["#e6e6e6", "#9a9ca5", "#1c1e26"];
/** The colours that the helpers use, by number. */
const PALETTE: Readonly<Record<number, string>> = { 2: "#5af78e", 5: "#ff7ad9" };

/** Each is what the script writes last before it waits, and the keys to press then. */
const DIALOGUE = [
  ["[demo]", "\r"],
  ["production", "\r"],
  ["examples", "j "],
  ["› [x] tests", ""],
] as const;

async function screenOfRun(): Promise<Terminal> {
  const screen = new Terminal({ ...SIZE, allowProposedApi: true });
  let shown = "";
  const data = (_: unknown, bytes: Uint8Array): void => {
    shown += fromBuffer(bytes);
  };
  const HOME = mkdtempSync(`${tmpdir()}/bun-tput-picture-`);
  const env = { HOME, PATH: `${ROOT}/dist/bin:/usr/bin:/bin`, TERM: "xterm-256color", LANG: "C.UTF-8" };
  const script = Bun.spawn([`${ROOT}/dist/share/doc/bun-tput/examples/deploy.sh`], {
    env,
    terminal: { ...SIZE, data },
  });
  for (const [awaited, keys] of DIALOGUE) {
    while (!shown.includes(encodeUtf8(awaited))) await Bun.sleep(10);
    script.terminal?.write(keys);
  }
  await new Promise<void>((done) => screen.write(toArray(shown), done));
  // It gets no chance to erase the menu.
  script.kill("SIGKILL");
  script.terminal?.close();
  rmSync(HOME, { recursive: true });
  return screen;
}

interface Run {
  readonly column: number;
  readonly look: { readonly ink: string; readonly isBold: boolean };
  text: string;
}

function lookOf(cell: IBufferCell): Run["look"] {
  const plain = cell.isDim() ? FAINT_INK : INK;
  return { ink: (cell.isFgPalette() && PALETTE[cell.getFgColor()]) || plain, isBold: Boolean(cell.isBold()) };
}

/** Joins neighbouring cells that look alike. */
function runsOf(screen: Terminal, row: number): Run[] {
  const runs: Run[] = [];
  for (let column = 0; column < SIZE.cols; column++) {
    const cell = screen.buffer.active.getLine(row)?.getCell(column) as IBufferCell;
    const [look, text, last] = [lookOf(cell), cell.getChars() || " ", runs.at(-1)];
    if (last && Bun.deepEquals(last.look, look)) last.text += text;
    else runs.push({ column, look, text });
  }
  return runs;
}

function shapesOf({ column, look, text }: Run, row: number): string[] {
  const [x, y] = [MARGIN + column * CELL.width, MARGIN + row * CELL.height];
  const [words, indent] = [text.trim(), text.search(/\S/)];
  const place = `x="${x + indent * CELL.width}" y="${y + CELL.baseline}" textLength="${words.length * CELL.width}"`;
  const paint = `fill="${look.ink}"${look.isBold ? ' font-weight="bold"' : ""}`;
  return words ? [`<text ${place} ${paint}>${Bun.escapeHTML(words)}</text>`] : [];
}

const screen = await screenOfRun();
const [width, height] = [SIZE.cols * CELL.width + 2 * MARGIN, SIZE.rows * CELL.height + 2 * MARGIN];
const shapes = Array.from({ length: SIZE.rows }, (_, row) => runsOf(screen, row).flatMap((run) => shapesOf(run, row)));
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="ui-monospace, Menlo, 'DejaVu Sans Mono', monospace" font-size="15">
<title>A finished step, two answered questions and a menu with ticks</title>
<rect width="${width}" height="${height}" rx="8" fill="${PAPER}"/>
${shapes.flat().join("\n")}
</svg>`);
