// How one entry shows colours, as the functions that lib/colour and installed/strings.sh call.
import type { Bytes } from "../../terminfo/bytes";
import type { ColourModel } from "../../terminfo/colour";
import type { Program } from "../../terminfo/program";
import { assignments, define } from "../source";
import type { Rows } from "./rows";

export function entryColours(model: ColourModel, rows: Rows): Bytes[] {
  const compiled = (name: string, program: Program): Bytes =>
    rows.function(name, program) ?? define(`_tput_cap_${name}`, "_tput_inexact=yes");
  return [
    define("_tput_find_palette", assignments({ palette: `${model.numbered}`, direct: model.direct ? "yes" : "" })),
    ...(["setaf", "setab"] as const).flatMap((name) => [
      compiled(`${name}_direct`, model.directProgram(name)),
      compiled(`${name}_default`, model.defaultProgram(name)),
    ]),
  ];
}
