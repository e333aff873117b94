// The runtime that goes into compiled code, by the part that it belongs to. Each file is used whole.
import { compact } from "./compact";
import colours from "./runtime/colours.sh" with { type: "text" };
import commands from "./runtime/commands.sh" with { type: "text" };
import fields from "./runtime/fields.sh" with { type: "text" };
import parameters from "./runtime/parameters.sh" with { type: "text" };
import print from "./runtime/print.sh" with { type: "text" };
import prompt from "./runtime/prompt.sh" with { type: "text" };
import serve from "./runtime/serve.sh" with { type: "text" };
import size from "./runtime/size.sh" with { type: "text" };
import text from "./runtime/text.sh" with { type: "text" };

export const RUNTIME = {
  usual: compact(size),
  general: compact(commands, parameters, colours, fields, text),
  whole: compact(serve, prompt, print),
};
