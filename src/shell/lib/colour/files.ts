// This folder's shell code, as text.
import ansi from "./ansi.sh" with { type: "text" };
import colours from "./colours.sh" with { type: "text" };
import forced from "./forced.sh" with { type: "text" };
import nearest from "./nearest.sh" with { type: "text" };

export { ansi, colours, forced, nearest };
