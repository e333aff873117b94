// Compiles one terminal to shell code, which is the same for every shell. Parsing is most of what a shell spends, so
// the code comes in pieces, and `_tput_with` in runtime/cache.sh loads each when it is first needed.
import { supports } from "../../sequences/quirks";
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel } from "../../terminfo/colour";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { quote } from "../quote";
import colours from "../runtime/colours.sh" with { type: "text" };
import commands from "../runtime/commands.sh" with { type: "text" };
import fields from "../runtime/fields.sh" with { type: "text" };
import fit from "../runtime/fit.sh" with { type: "text" };
import options from "../runtime/options.sh" with { type: "text" };
import parameters from "../runtime/parameters.sh" with { type: "text" };
import size from "../runtime/size.sh" with { type: "text" };
import streams from "../runtime/streams.sh" with { type: "text" };
import strings from "../runtime/strings.sh" with { type: "text" };
import text from "../runtime/text.sh" with { type: "text" };
import translate from "../runtime/translate.sh" with { type: "text" };
import { join } from "../source";
import { colourFunctions } from "./colour-fitting";
import { byteFunctions } from "./control-bytes";
import { Rows } from "./rows";
import { usualFunctions } from "./usual";

export interface Subject {
  /** The terminal type, known or not. */
  readonly name: Bytes;
  readonly entry: Entry;
  /** How the engine ends a call if the terminal is unknown, and `entry` therefore empty. */
  readonly refusal: { readonly status: number; readonly message: Bytes } | undefined;
  /** Whether other programs know the terminal too, which is what `-T` and `longname` ask. */
  readonly isInstalled: boolean;
  readonly commands: readonly { readonly name: string; readonly yields?: true; readonly anyTerminal?: true }[];
}

export interface CompiledTerminal {
  /** A hash of the code, which keeps a shell from mixing the pieces of two compilations. */
  readonly id: string;
  /** What is loaded at once: the usual calls. */
  readonly main: Bytes;
  readonly pieces: Readonly<Record<string, Bytes>>;
}

/** `less -R` and log viewers show the part of `sgr0` that ends line drawing as junk. */
function plainReset(entry: Entry): Bytes {
  return removeDelays(entry.string("sgr0") ?? "")
    .replaceAll("\x1b(B", "")
    .replaceAll("\x0f", "");
}

function addCommands(rows: Rows, { name, entry, refusal, isInstalled, commands }: Subject): void {
  const answered: Record<string, Bytes> = {
    longname: isInstalled ? `l${entry.longName}` : "i",
    title: !refusal && supports("title", name, entry) ? "t1" : "t",
    link: !refusal && supports("links", name, entry) ? "u1" : "u",
    textwidth: "m",
    fit: "j",
  };
  for (const command of commands) {
    if (command.name === "clear" || (command.yields && entry.find(command.name))) continue;
    rows.set(command.name, answered[command.name] ?? "i");
  }
}

function assignments(values: Record<string, Bytes>): Bytes {
  return Object.entries(values)
    .map(([name, value]) => `_tput_${name}=${quote(value)}`)
    .join(" ");
}

/** The entry's facts, as the variables that the general code reads. */
function facts({ name, entry, refusal, isInstalled, commands }: Subject, rows: Rows): Bytes {
  return assignments({
    // What a -T must name, after an equals sign. With -T a built-in entry does not answer, so then nothing does.
    type: isInstalled || refusal ? `=${name}` : "",
    refusal: refusal ? `${refusal.status} ${refusal.message}` : "",
    scrollback: entry.string("E3") ?? "",
    any_terminal: ` ${commands.flatMap((command) => (command.anyTerminal ? command.name : [])).join(" ")} `,
    kept: [...rows.kept].map((variable) => `${variable}=0`).join(" "),
  });
}

function piecesOf(subject: Subject): Record<string, Bytes[]> {
  const model = new ColourModel(subject.entry);
  const rows = new Rows(subject.entry);
  addCommands(rows, subject);
  const fitting = colourFunctions(model, rows);
  const { findRow, ...tables } = rows.code();
  return {
    general: [join(commands, options, strings, parameters, translate), ...findRow, facts(subject, rows)],
    ...tables,
    colours: [join(colours, translate), ...fitting, assignments({ direct: model.direct ? "1" : "" })],
    text: [join(fields, text, fit), ...byteFunctions()],
    size: [join(streams, size)],
  };
}

export function compileTerminal(subject: Subject): CompiledTerminal {
  const named = Object.entries(piecesOf(subject));
  const pieces = named.map(([name, code]) => [name, [...code, `_tput_pieces="$_tput_pieces ${name} "`].join("\n")]);
  const id = Bun.hash.crc32(pieces.join()).toString(36);
  const main = [
    ...usualFunctions(subject.refusal ? undefined : subject.entry, id),
    assignments({ id, pieces: "", newline: "\n", plain_reset: plainReset(subject.entry) }),
  ];
  return { id, main: main.join("\n"), pieces: Object.fromEntries(pieces) };
}

/** All of the code as one text, for a shell to evaluate. */
export function wholeCode({ main, pieces }: CompiledTerminal): Bytes {
  return [main, ...Object.values(pieces)].join("\n");
}
