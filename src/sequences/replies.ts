// Queries for the terminal, and what its replies mean. A reply is data: only what fits the expected form is used.
import type { Bytes } from "../terminfo/bytes";
import { brightness, type Rgb } from "../terminfo/colour";
import { BEL, ESC } from "./controls";

/** Every ANSI terminal answers this, so it ends each query: once its reply is in, no other is on the way. */
const CURSOR_REPORT = "\x1b[6n";

/** Each holds one cursor report. */
export const QUERIES = {
  cursor: CURSOR_REPORT,
  // Not `ESC [ 18 t`, which xterm may refuse and tmux 3.3 answers with the numbers swapped.
  size: `\x1b7\x1b[9999;9999H${CURSOR_REPORT}\x1b8`,
  foreground: `\x1b]10;?\x07${CURSOR_REPORT}`,
  background: `\x1b]11;?\x07${CURSOR_REPORT}`,
  colours: `\x1b]10;?\x07\x1b]11;?\x07${CURSOR_REPORT}`,
  emulator: `\x1b[>q${CURSOR_REPORT}`,
};

const STRING_END = `(?:${BEL}|${ESC}\\\\)`;
const POSITION = `${ESC}\\[(\\d{1,5});(\\d{1,5})R`;
/** A reply of any form, whole or cut off by the end of the input. */
const REPLY = `${ESC}[\\]P][^${BEL}${ESC}]*${STRING_END}?|${ESC}\\[[\\d;]*(?:R|$)|${ESC}$`;

export type Theme = "dark" | "light";

export function endsWithCursorReport(input: Bytes): boolean {
  return input.endsWith("R") && new RegExp(`^${POSITION}$`).test(input.slice(input.lastIndexOf(ESC)));
}

/** What the user typed while the replies were on their way. */
export function typedAmong(input: Bytes): Bytes {
  return input.replace(new RegExp(REPLY, "g"), "");
}

/** Counted from 1. */
export function positionIn(input: Bytes): { row: number; column: number } | undefined {
  const [, row = 0, column = 0] = (new RegExp(POSITION).exec(input) ?? []).map(Number);
  return row > 0 && column > 0 ? { row, column } : undefined;
}

/** A channel has 1 to 4 hex digits, of which the first two count. */
function parseChannels(spec: Bytes): Rgb | undefined {
  const named = /^rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/[\da-f]{1,4})?$/i.exec(spec)?.slice(1);
  const size = (spec.length - 1) / 3;
  const packed = /^#(?:[\da-f]{3}){1,4}$/i.test(spec) && [0, 1, 2].map((at) => spec.substr(1 + at * size, size));
  const channels = named ?? packed;
  if (!channels) return undefined;
  return channels.map((digits) => Number.parseInt(digits.repeat(2).slice(0, 2), 16)) as unknown as Rgb;
}

export function colourIn(input: Bytes, layer: "foreground" | "background"): Rgb | undefined {
  const code = layer === "foreground" ? 10 : 11;
  const spec = new RegExp(`${ESC}\\]${code};([^${BEL}${ESC}]*)${STRING_END}`).exec(input)?.[1];
  return spec === undefined ? undefined : parseChannels(spec);
}

/** Terminals say `name(1.2)` or `name 1.2`. Both become the second. */
export function emulatorIn(input: Bytes): Bytes | undefined {
  const form = `${ESC}P>\\|(\\w[\\w .+-]{0,79})(?:\\(([\\w .+-]{1,80})\\))?${STRING_END}`;
  const [, name, version] = new RegExp(form).exec(input) ?? [];
  return name && `${name.trimEnd()}${version ? ` ${version}` : ""}`;
}

/** `COLORFGBG` ends with the background's number, of which 7 and all the bright ones but 8 are light. */
function themeInVariable(colorfgbg: Bytes): Theme | undefined {
  const background = /;(\d|1[0-5])$/.exec(colorfgbg)?.[1];
  if (background === undefined) return undefined;
  return Number(background) < 7 || background === "8" ? "dark" : "light";
}

export function themeIn(input: Bytes, colorfgbg: Bytes = ""): Theme | undefined {
  const [background, foreground] = [colourIn(input, "background"), colourIn(input, "foreground")];
  // A terminal that reports one colour for both does not know its colours.
  if (!background || String(background) === String(foreground)) return themeInVariable(colorfgbg);
  const contrast = foreground ? brightness(foreground) - brightness(background) : 0;
  return (contrast || 127.5 - brightness(background)) > 0 ? "dark" : "light";
}
