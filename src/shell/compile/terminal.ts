// Compiles one terminal to shell code, and joins that to the runtime.
import { supports } from "../../sequences/quirks";
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel } from "../../terminfo/colour";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { type Dialect, type Quote, quoteFor } from "../quote";
import { runtime } from "../runtime";
import { colourFunctions } from "./colour-fitting";
import { byteFunction, textFunctions } from "./control-bytes";
import { EntryPoints } from "./entry-points";
import { define, ID, loadFunction, own, standIn } from "./namespace";
import { Rows } from "./rows";
import { UsualCalls } from "./usual";

/** How the engine ends a call that has no terminal to act on. */
export interface Failure {
  readonly status: number;
  readonly message: Bytes;
}

export interface Subject {
  /** The terminal type, known or not. */
  readonly name: Bytes;
  readonly entry: Entry;
  /** Set if the terminal is unknown, and `entry` therefore empty. */
  readonly refusal: Failure | undefined;
  /** Set if `-T` and `longname` do not know it. */
  readonly namedRefusal: Failure | undefined;
  readonly commands: readonly { readonly name: string; readonly yields?: true; readonly anyTerminal?: true }[];
}

export interface CompiledTerminal {
  readonly id: string;
  /** What the helpers load at once. */
  readonly main: Bytes;
  /** The rest, by name. A stand-in loads each piece when it is first needed. */
  readonly pieces: Readonly<Record<string, Bytes>>;
  /** More pieces, which only the front reads: one for each usual capability. */
  readonly steps: Readonly<Record<string, Bytes>>;
}

/** `less -R` and log viewers show the part of `sgr0` that ends line drawing as junk. */
function plainReset(entry: Entry): Bytes {
  return removeDelays(entry.string("sgr0") ?? "")
    .replaceAll("\x1b(B", "")
    .replaceAll("\x0f", "");
}

function addCommands(rows: Rows, { name, entry, refusal, namedRefusal, commands }: Subject): void {
  const answered: Record<string, Bytes> = {
    longname: namedRefusal ? "i" : `l${entry.longName}`,
    title: !refusal && supports("title", name, entry) ? "t1" : "t",
    link: !refusal && supports("links", name, entry) ? "u1" : "u",
  };
  for (const command of commands) {
    if (command.name === "clear" || (command.yields && entry.find(command.name))) continue;
    rows.set(command.name, answered[command.name] ?? "i");
  }
}

/** Defines `with`, which runs `"$@"` with the entry's facts as local variables. */
function withFunction(subject: Subject, model: ColourModel, kept: Iterable<string>, quote: Quote): Bytes {
  const { name, entry, refusal, namedRefusal, commands } = subject;
  const asWord = (failure: Failure | undefined): Bytes => (failure ? `${failure.status} ${failure.message}` : "");
  const facts = {
    term: name,
    refusal: asWord(refusal),
    named_refusal: asWord(namedRefusal),
    scrollback: entry.string("E3") ?? "",
    plain_reset: plainReset(entry),
    direct: model.direct ? "1" : "",
    any_terminal: ` ${commands.flatMap((command) => (command.anyTerminal ? command.name : [])).join(" ")} `,
  };
  const locals = Object.entries(facts).map(([fact, value]) => `_tput_${fact}=${quote(value)}`);
  return define(own("with"), ["\\local", ...locals, ...[...kept].map((variable) => `${variable}=0`)].join(" "), '"$@"');
}

/** Each piece starts with stand-ins for the pieces that it calls, and is listed before those. */
function piecesOf(
  subject: Subject,
  calls: UsualCalls,
  entryPoints: EntryPoints,
  dialect: Dialect,
): Record<string, Bytes[]> {
  const quote = quoteFor(dialect);
  const source = runtime(dialect);
  const model = new ColourModel(subject.entry);
  const rows = new Rows(subject.entry, quote);
  addCommands(rows, subject);
  const colours = colourFunctions(model, rows);
  const table = rows.code();
  const standIns = (piece: string, ...names: Bytes[]): Bytes[] => names.map((name) => standIn(name, piece));
  return {
    general: [
      `_tput_newline=${quote("\n")}`,
      // The front starts here, without the main code.
      loadFunction(),
      ...standIns("size", "_tput_add_size"),
      ...standIns("serve", "_tput_serve"),
      ...standIns("options", "_tput_read_options"),
      ...standIns("parameters", "_tput_read_parameter", "_tput_remove_delays", "_tput_size_command"),
      ...standIns("colours", own("read_colour")),
      ...standIns("fields", "_tput_character", "_tput_count_bytes", "_tput_text_field", "_tput_number_field"),
      ...standIns("text", "_tput_text_command"),
      source.general,
      ...table.lookUp,
      withFunction(subject, model, rows.kept, quote),
    ],
    serve: [
      ...standIns("prompt", "_tput_mark_invisible"),
      ...standIns("print", "_tput_serve_print"),
      ...standIns("shadow", own("shadow")),
      ...standIns("variable", own("variable")),
      source.serve,
    ],
    ...table.pieces,
    usual: [...calls.functions(), ...entryPoints.lessBusy()],
    options: [source.options],
    parameters: [source.parameters],
    colours: [source.colours, ...colours, define(own("read_colour"), '_tput_read_colour "$1"')],
    fields: [source.fields, byteFunction(dialect)],
    text: [source.text, ...textFunctions(dialect)],
    size: [source.size],
    prompt: [source.prompt],
    print: [source.print],
    shadow: [entryPoints.shadow()],
    variable: entryPoints.variable(),
  };
}

export function compileTerminal(subject: Subject, dialect: Dialect): CompiledTerminal {
  const calls = new UsualCalls(subject.refusal ? undefined : subject.entry, dialect);
  const entryPoints = new EntryPoints(calls, dialect);
  const main = [
    runtime(dialect).traps,
    loadFunction(),
    standIn(own("with"), "general"),
    standIn(own("usual"), "usual"),
    standIn("_tput_add_size", "size"),
    ...entryPoints.run(),
  ].join("\n");
  const pieces = piecesOf(subject, calls, entryPoints, dialect);
  const steps = dialect === "sh" ? calls.steps(runtime(dialect).size) : {};
  // Every call expands the id several times, so it is short.
  const id = Bun.hash(JSON.stringify([main, pieces]))
    .toString(36)
    .slice(-6);
  const named = (code: Record<string, Bytes[]>): Record<string, Bytes> =>
    Object.fromEntries(Object.entries(code).map(([name, lines]) => [name, lines.join("\n").replaceAll(ID, id)]));
  return { id, main: main.replaceAll(ID, id), pieces: named(pieces), steps: named(steps) };
}

/** The helpers' code as one text, for a shell to evaluate. It ends by setting `_tput_id`, as a cache file does. */
export function wholeCode({ id, main, pieces }: CompiledTerminal): Bytes {
  return [main, ...Object.values(pieces), `_tput_id=${id}`, ""].join("\n");
}
