// The functions through which runtime/colours.sh fits a colour, written from the same tables as the engine uses.
import type { Bytes } from "../../terminfo/bytes";
import {
  allColourNames,
  type ColourModel,
  type Cube,
  hexOf,
  parseColour,
  type Rgb,
  THEME,
} from "../../terminfo/colour";
import type { Program } from "../../terminfo/program";
import { define } from "../source";
import { type Rows, translation } from "./rows";

/** Arithmetic for the index of the level nearest to `value`, and for that level. `value` is `scale` times too large. */
function nearestLevel(value: string, levels: readonly number[], scale: number): { index: string; level: string } {
  const rises = levels.slice(1).map((level, below) => {
    const lower = levels[below] as number;
    const threshold = Math.floor((scale * (lower + level)) / 2);
    return { threshold, passed: `(${value}>${threshold})`, height: level - lower };
  });
  const [first, ...rest] = rises;
  if (first && rest.every(({ height }) => height === first.height)) {
    // Even steps, as in the ramp of greys, need only a division.
    const steps = `(${value}-${first.threshold + 1}+${scale * first.height})/${scale * first.height}`;
    const index = `(${value}>${rises.at(-1)?.threshold}?${rises.length}:${steps})`;
    return { index, level: `"$((${levels[0]}+${first.height}*${index}))"` };
  }
  return {
    index: `(${rises.map(({ passed }) => passed).join("+")})`,
    level: `"$((${levels[0] ? `${levels[0]}+` : ""}${rises.map(({ passed, height }) => `${height}*${passed}`).join("+")}))"`,
  };
}

/** The nearest corner of the cube, then the nearest grey, which is the one nearest to the channels' mean. */
function cubeTrials({ levels, greys }: Cube): string[] {
  const side = levels.length;
  const channels = ["$1", "$2", "$3"].map((channel) => nearestLevel(channel, levels, 1));
  const corner = channels.map(({ index }, at) => `${side ** (2 - at)}*${index}`).join("+");
  const grey = nearestLevel("$4", greys, 3);
  return [
    '\\set -- "$_tput_red" "$_tput_green" "$_tput_blue" "$((_tput_red+_tput_green+_tput_blue))"',
    `_tput_try_colour "$((${THEME.length}+${corner}))" ${channels.map(({ level }) => level).join(" ")}`,
    `\\set -- "$((${THEME.length + side ** 3}+${grey.index}))" ${grey.level}`,
    '_tput_try_colour "$1" "$2" "$2" "$2"',
  ];
}

export const shortHexOf = (rgb: Rgb): string => hexOf(rgb).replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");

/** A number, `default`, or a hex value, which is fitted on each call because `COLORTERM` may have changed. */
function meaningOf(name: string, model: ColourModel): string {
  const fitted = model.fit(parseColour(name) ?? 0, true);
  return typeof fitted === "object" ? shortHexOf(fitted) : String(fitted);
}

/** The commands that leave the number of the nearest colour in `_tput_value`. Without a cube, one tries each colour. */
export function colourTrials(model: ColourModel): string[] {
  if (model.cube) return cubeTrials(model.cube);
  return THEME.slice(0, model.named).map((rgb, index) => `_tput_try_colour ${index} ${rgb.join(" ")}`);
}

/** Defines the function `name`, which sets `_tput_value` to what a colour's name means. */
export function colourNameFunction(name: string, model: ColourModel): Bytes {
  const groups = Map.groupBy(allColourNames(), (colour) => meaningOf(colour, model));
  return define(name, translation([...groups].map(([meaning, same]) => [meaning, ...same])));
}

/** The code for the colours that have no number. */
export function unnumberedColourFunctions(model: ColourModel, rows: Rows): Bytes[] {
  const compiled = (name: string, program: Program): Bytes =>
    rows.function(name, program, (index) => ["_tput_red", "_tput_green", "_tput_blue"][index] ?? "0") ??
    define(`_tput_cap_${name}`, "_tput_inexact=1");
  return (["setaf", "setab"] as const).flatMap((name) => [
    compiled(`${name}_direct`, model.directProgram(name)),
    compiled(`${name}_default`, model.defaultProgram(name)),
  ]);
}

export function colourFunctions(model: ColourModel, rows: Rows): Bytes[] {
  return [
    colourNameFunction("_tput_colour_named", model),
    define("_tput_nearest_colour", ...colourTrials(model)),
    ...unnumberedColourFunctions(model, rows),
  ];
}
