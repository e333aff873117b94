// This folder's shell code, as text.
import commands from "./commands.sh" with { type: "text" };
import helpers from "./helpers.sh" with { type: "text" };
import parameters from "./parameters.sh" with { type: "text" };
import prompt from "./prompt.sh" with { type: "text" };
import results from "./results.sh" with { type: "text" };

export { commands, helpers, parameters, prompt, results };
