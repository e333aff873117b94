// The two functions through which extras.sh fits a colour, written from the same tables as the executable uses.
import { COLOUR_NAMES, type ColourModel, type Cube, THEME } from "../terminfo/colour";

function anyCase(name: string): string {
  return name.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** Arithmetic for the index of the level nearest to `value`, and for that level. `value` is `scale` times too large. */
function nearestLevel(value: string, levels: readonly number[], scale: number): { index: string; level: string } {
  const rises = levels.slice(1).map((level, below) => {
    const lower = levels[below] as number;
    return { passed: `(${value}>${Math.floor((scale * (lower + level)) / 2)})`, height: level - lower };
  });
  return {
    index: `(${rises.map(({ passed }) => passed).join("+")})`,
    level: `"$((${levels[0]}+${rises.map(({ passed, height }) => `${height}*${passed}`).join("+")}))"`,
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

export function colourFunctions(model: ColourModel): string[] {
  const trials = model.cube
    ? cubeTrials(model.cube)
    : THEME.slice(0, model.named).map((rgb, index) => `_tput_try_colour ${index} ${rgb.join(" ")}`);
  return [
    `_tput_direct=${model.direct ? 1 : "''"}`,
    "_tput_named_colour() { case $1 in",
    ...COLOUR_NAMES.map(
      (name, index) => `${anyCase(name)}) _tput_value='${[model.fit(index, false)].flat().join(" ")}';;`,
    ),
    "*) \\return 1;; esac; }",
    "_tput_nearest_colour() {",
    ...trials,
    "}",
  ];
}
