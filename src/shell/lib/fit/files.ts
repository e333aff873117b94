// This folder's shell code, as text.
import commands from "./commands.sh" with { type: "text" };
import fit from "./fit.sh" with { type: "text" };
import line from "./line.sh" with { type: "text" };
import runs from "./runs.sh" with { type: "text" };
import walk from "./walk.sh" with { type: "text" };
import width from "./width.sh" with { type: "text" };

export { commands, fit, line, runs, walk, width };
