// The runtime that goes into compiled code, by the piece that it belongs to. Each file is used whole.
import type { Bytes } from "../terminfo/bytes";
import type { Dialect } from "./quote";
import capture from "./runtime/capture.sh" with { type: "text" };
import colours from "./runtime/colours.sh" with { type: "text" };
import commands from "./runtime/commands.sh" with { type: "text" };
import fields from "./runtime/fields.sh" with { type: "text" };
import options from "./runtime/options.sh" with { type: "text" };
import parameters from "./runtime/parameters.sh" with { type: "text" };
import print from "./runtime/print.sh" with { type: "text" };
import prompt from "./runtime/prompt.sh" with { type: "text" };
import serve from "./runtime/serve.sh" with { type: "text" };
import size from "./runtime/size.sh" with { type: "text" };
import source from "./runtime/source.sh" with { type: "text" };
import strings from "./runtime/strings.sh" with { type: "text" };
import text from "./runtime/text.sh" with { type: "text" };
import translate from "./runtime/translate.sh" with { type: "text" };
import zshTraps from "./runtime/zsh-traps.sh" with { type: "text" };
import { sourceFor } from "./source";

export function runtime(dialect: Dialect) {
  const join = (...files: string[]): Bytes => sourceFor(dialect, files);
  return {
    general: join(commands, strings, translate),
    options: join(options),
    parameters: join(parameters),
    colours: join(colours),
    fields: join(fields),
    text: join(text),
    size: join(capture, size),
    serve: join(serve),
    prompt: join(prompt),
    print: join(print),
    // A trap may be the first to need a piece, so zsh gets its own form of the function that loads one.
    traps: dialect === "zsh" ? join(zshTraps, source) : "",
  };
}
