// The names of CSS. They are apart from colour.ts, which the native front compiles, since their values are Bun's.
import type { Bytes } from "./bytes";
import { COLOUR_NAMES, type Colour, parseColour } from "./colour";

/** The colour names of CSS, between spaces. `Bun.color` has their values, but cannot list them. */
const CSS_COLOUR_NAMES =
  " aliceblue antiquewhite aqua aquamarine azure beige bisque blanchedalmond blueviolet brown burlywood cadetblue " +
  "chartreuse chocolate coral cornflowerblue cornsilk crimson darkblue darkcyan darkgoldenrod darkgray darkgreen " +
  "darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue " +
  "darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick " +
  "floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray greenyellow grey honeydew hotpink " +
  "indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan " +
  "lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue " +
  "lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen maroon mediumaquamarine mediumblue " +
  "mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred " +
  "midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid " +
  "palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple " +
  "rebeccapurple rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue " +
  "slategray slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet wheat whitesmoke " +
  "yellowgreen ";

export function parseAnyColour(word: Bytes): Colour | undefined {
  const name = word.toLowerCase();
  return CSS_COLOUR_NAMES.includes(` ${name} `) ? (Bun.color(name, "[rgb]") ?? undefined) : parseColour(word);
}

/** Every name that `parseAnyColour` knows. */
export function allColourNames(): string[] {
  return [...COLOUR_NAMES, "default", ...CSS_COLOUR_NAMES.trim().split(" ")];
}
