// The tables of lib/colour, written from the same data as the engine uses.
import { CUBES, type Cube, hexOf, THEME } from "../../terminfo/colour";
import { allColourNames, parseAnyColour } from "../../terminfo/css-colours";
import { caseOf, continued, filled, indented, lookUp, picker, shellFunction } from "./layout";

function meaningOf(name: string): string {
  const colour = parseAnyColour(name);
  return typeof colour === "object" ? hexOf(colour) : String(colour);
}

function levelFunction(kind: string, list: keyof Cube): string {
  const arms = Object.entries(CUBES).map(([palette, cube]) => {
    const call = filled(['_tput_nearest_level "$1" "$2"', ...cube[list].map(String)], " ", 80);
    return [`${palette})`, ...indented([...continued(call), ";;"])];
  });
  const about = `_tput_nearest_level, for the ${kind} levels of the palette.`;
  return shellFunction(about, `_tput_nearest_${kind}_level`, caseOf("$_tput_palette", ...arms));
}

export function colourTables(): string[] {
  const theme = "Sets _tput_value to xterm's default for the colour whose number is $1.";
  const names = "Sets _tput_value to the colour that is called $1: one of the first 16, or one of CSS's.";
  return [
    picker(theme, "_tput_theme_colour", '"$1"', THEME.map(hexOf)),
    levelFunction("cube", "levels"),
    levelFunction("grey", "greys"),
    lookUp(names, "_tput_named_colour", allColourNames(), meaningOf),
  ];
}
