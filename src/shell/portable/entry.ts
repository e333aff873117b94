// What the portable file has in place of the cache: one compiled ANSI entry, and the families' differences from it.
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel, THEME } from "../../terminfo/colour";
import { ANSI_STRINGS, ansiEntry } from "../compile/ansi-entry";
import { colourNameFunction, colourTrials, shortHexOf, unnumberedColourFunctions } from "../compile/colour-fitting";
import { Rows, wordList } from "../compile/rows";
import { WHOLE_SCROLLING } from "../compile/screen";
import { quote } from "../quote";
import { assignments, define } from "../source";
import { DEPTHS, FAMILIES } from "./families";

const ENTRY = ansiEntry(256);

/** `_tput_read_family` sets `_tput_family`, `_tput_lacks`, `_tput_colours` and `_tput_direct` for `_tput_term`. */
function familyFunction(): Bytes {
  const families = FAMILIES.map(({ name, types, lacks }) => {
    const lacked = lacks === "all" ? lacks : quote(lacks.join(" "));
    return `${types.join("|")}) \\set ${name}${lacks.length > 0 ? ` ${lacked}` : ""};;`;
  });
  const depths = DEPTHS.map(
    ({ types, colours, isDirect }) =>
      `${types.join("|")}) _tput_colours=${colours}${isDirect ? " _tput_direct=1" : ""};;`,
  );
  const chosen = (word: Bytes, arms: readonly Bytes[]): Bytes[] => [`case ${word} in`, ...arms, "esac"];
  return define(
    "_tput_read_family",
    ...chosen("$_tput_term", [...families, "*) \\set other;;"]),
    "_tput_family=$1 _tput_lacks=${2-} _tput_direct=",
    ...chosen("$_tput_term:$1", depths),
  );
}

const ansiRows = (rows: Rows) => rows.only(Object.keys(ANSI_STRINGS));

/** `_tput_rows` has each capability's row under its name, and a family's own under `FAMILY:NAME`. */
export function rowList(): Bytes {
  const own = FAMILIES.flatMap((family) =>
    Object.entries(family.strings).map(([name, bytes]) => ({ name: `${family.name}:${name}`, text: `s${bytes}` })),
  );
  // A string that is given no parameters would be shown with its % codes, which no terminal has a use for.
  const withoutSource = ({ text }: { text: Bytes }): Bytes => text.replace(/^(p\w+:\w+:).*/s, "$1");
  const groups = Map.groupBy(
    [...ansiRows(new Rows(ENTRY)), { name: "whole", text: `s${WHOLE_SCROLLING}` }, ...own],
    withoutSource,
  );
  return assignments({ rows: wordList([...groups].map(([text, same]) => [text, ...same.map(({ name }) => name)])) });
}

export function entryFunctions(): Bytes[] {
  const rows = new Rows(ENTRY);
  const model = new ColourModel(ENTRY);
  return [
    ...ansiRows(rows).flatMap(({ code }) => code ?? []),
    ...unnumberedColourFunctions(model, rows),
    familyFunction(),
    colourNameFunction("_tput_listed_colour", model),
    define(
      "_tput_exact_bright",
      `_tput_pick "$1" ${THEME.slice(8)
        .map((rgb) => quote(shortHexOf(rgb)))
        .join(" ")}`,
    ),
    define(
      "_tput_nearest_colour",
      `case $_tput_colours in 256) _tput_try_cube;; *) _tput_try_each ${THEME.flat().join(" ")};; esac`,
    ),
    define("_tput_try_cube", ...colourTrials(model)),
  ];
}
