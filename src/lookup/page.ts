// Lays text out for people: fitted to the window on a terminal, and coloured where colour is on.
import { createColors } from "picocolors";
import { colourChoice } from "../sequences/colour-choice";
import type { Session } from "../session/session";
import { Entry } from "../terminfo/entry";
import { variable } from "../tty/environment";
import { Fd } from "../tty/platform";
import { measure } from "../tty/size";
import { isTerminal } from "../tty/system";

/** Below this, wrapping makes text harder to read than overflowing does. */
const NARROWEST_TEXT = 20;

/** Breaks at spaces. A word that is longer than the width gets a line of its own. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && Bun.stringWidth(`${last} ${word}`) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

export class Page {
  readonly colours: ReturnType<typeof createColors>;
  readonly coloured: boolean;
  /** Unlimited off a terminal, so that a record stays on one line for grep. */
  readonly width: number;
  private readonly session: Session;

  constructor(session: Session) {
    const onTerminal = isTerminal(Fd.Stdout);
    this.session = session;
    const choice = colourChoice(variable);
    this.coloured = choice === "auto" ? onTerminal && (variable("TERM") ?? "dumb") !== "dumb" : choice === "on";
    this.colours = createColors(this.coloured);
    this.width = onTerminal ? measure("cols", Entry.empty(), true).value : Number.POSITIVE_INFINITY;
  }

  line(text = ""): void {
    this.session.out.print(`${text.trimEnd()}\n`);
  }

  paragraph(text: string, indent = ""): void {
    for (const line of wrap(text, Math.max(this.width - indent.length, NARROWEST_TEXT))) this.line(indent + line);
  }

  /** A line that is already laid out stays so if it fits. */
  fitted(line: string): void {
    if (Bun.stringWidth(line.trimEnd()) <= this.width) this.line(line);
    else this.paragraph(line.trim().replace(/ {2,}/g, " "), "  ");
  }

  /** Never wrapped, so that it can be pasted. */
  command(text: string): void {
    this.line(`\n  ${text}`);
  }

  /** A label with its texts hanging beside it, or under it where they would not fit. */
  item(label: string, labelWidth: number, ...texts: string[]): void {
    const room = this.width - labelWidth - 2;
    const lines = texts.flatMap((text) => wrap(text, room));
    if (room < NARROWEST_TEXT || label.length > labelWidth || lines.some(({ length }) => length > room)) {
      this.line(this.colours.cyan(label));
      const indent = " ".repeat(label.search(/\S/) + 2);
      for (const text of texts.filter(Boolean)) this.paragraph(text, indent);
      return;
    }
    for (const [index, line] of lines.entries()) {
      const margin =
        index === 0 ? this.colours.cyan(label) + " ".repeat(labelWidth - label.length) : " ".repeat(labelWidth);
      this.line(`${margin}  ${line}`);
    }
  }

  /** Labelled rows; a row with no text is left out. */
  fields(rows: readonly (readonly [label: string, ...texts: (string | undefined)[]])[]): void {
    const labelWidth = Math.max(...rows.map(([label]) => label.length));
    for (const [label, ...texts] of rows) {
      const given = texts.filter((text) => text !== undefined);
      if (given.length > 0) this.item(label, labelWidth, ...given);
    }
  }
}

/** Prints `data` as one JSON document under `--json`, and otherwise has `draw` lay it out. */
export function show(session: Session, data: unknown, draw: (page: Page) => void): void {
  if (session.settings.json) session.out.print(`${JSON.stringify(data, undefined, 2)}\n`);
  else draw(new Page(session));
}
