// Compiles one terminal to shell code, which is the same for every shell. Parsing is most of what a shell spends, so
// the code comes in pieces, and `_tput_using` in runtime/cache.sh loads each when it is first needed.

import { supports } from "../../sequences/quirks";
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel } from "../../terminfo/colour";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { quote } from "../quote";
import bytes from "../runtime/bytes.sh" with { type: "text" };
import colours from "../runtime/colours.sh" with { type: "text" };
import commands from "../runtime/commands.sh" with { type: "text" };
import fields from "../runtime/fields.sh" with { type: "text" };
import fit from "../runtime/fit.sh" with { type: "text" };
import fitAlone from "../runtime/fit-alone.sh" with { type: "text" };
import keyShortcut from "../runtime/key-shortcut.sh" with { type: "text" };
import lookUp from "../runtime/look-up.sh" with { type: "text" };
import lowerCase from "../runtime/lower-case.sh" with { type: "text" };
import options from "../runtime/options.sh" with { type: "text" };
import parameters from "../runtime/parameters.sh" with { type: "text" };
import rareKeys from "../runtime/rare-keys.sh" with { type: "text" };
import refusalCode from "../runtime/refusal.sh" with { type: "text" };
import release3 from "../runtime/release-3.sh" with { type: "text" };
import size from "../runtime/size.sh" with { type: "text" };
import streams from "../runtime/streams.sh" with { type: "text" };
import strings from "../runtime/strings.sh" with { type: "text" };
import text from "../runtime/text.sh" with { type: "text" };
import tools from "../runtime/tools.sh" with { type: "text" };
import utf8 from "../runtime/utf8.sh" with { type: "text" };
import width from "../runtime/width.sh" with { type: "text" };
import window from "../runtime/window.sh" with { type: "text" };
import { assignments, define, join } from "../source";
import { ANSI_RESET, ANSI_STYLES, ansiEntry } from "./ansi-entry";
import { BYTE_CONSTANTS, HIGH_BYTES } from "./byte-constants";
import { colourFunctions } from "./colour-fitting";
import { keyTables, ownKeys, rareKeyTables } from "./key-tables";
import { Rows, table } from "./rows";
import { modeStringFunction, modeTable, SCREEN_FILES } from "./screen";
import { textFunctions } from "./text-functions";
import { usualFunctions } from "./usual";
import { WIDTH_TABLE } from "./width-table";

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

/** Where colour is forced on, such a terminal gets ANSI's styles. It is most often a CI job's log. */
function lacksStyles({ name, entry, refusal }: Subject): boolean {
  return refusal !== undefined || (name === "dumb" && !entry.has("sgr0") && !entry.has("setaf"));
}

function ownColours(entry: Entry, rows: Rows): Bytes[] {
  const model = new ColourModel(entry);
  return [...colourFunctions(model, rows), assignments({ direct: model.direct ? "1" : "" })];
}

function forcedStyles(): Bytes[] {
  const entry = ansiEntry(16);
  const rows = new Rows(entry);
  return [...ownColours(entry, rows), ...table("_tput_ansi_row", rows.only(Object.keys(ANSI_STYLES)))];
}

function piecesOf(subject: Subject): Record<string, Bytes[]> {
  const rows = new Rows(subject.entry);
  addCommands(rows, subject);
  const colouring = lacksStyles(subject) ? forcedStyles() : ownColours(subject.entry, rows);
  const { findRow, ...tables } = rows.code();
  return {
    general: [join(commands, options, refusalCode, strings, parameters, lookUp), ...findRow, facts(subject, rows)],
    ...tables,
    colours: [join(colours, lowerCase, lookUp), ...colouring],
    text: [BYTE_CONSTANTS, join(bytes, fields, text), ...textFunctions()],
    fit: [BYTE_CONSTANTS, HIGH_BYTES, join(streams, bytes, utf8, width, fit, fitAlone), ...Object.values(WIDTH_TABLE)],
    size: [join(streams, tools, window, size)],
    screen: [
      BYTE_CONSTANTS,
      HIGH_BYTES,
      join(bytes, utf8, lookUp, lowerCase, tools, window, ...SCREEN_FILES, rareKeys, keyShortcut, release3),
      ...modeTable(),
      modeStringFunction(subject.name, subject.entry),
      ...keyTables(),
      ...rareKeyTables(),
      ...ownKeys(subject.entry),
    ],
  };
}

export function compileTerminal(subject: Subject): CompiledTerminal {
  const named = Object.entries(piecesOf(subject));
  const pieces = named.map(([name, code]) => [name, [...code, `_tput_pieces="$_tput_pieces ${name} "`].join("\n")]);
  const id = Bun.hash.crc32(pieces.join()).toString(36);
  const main = [
    ...usualFunctions(subject.refusal ? undefined : subject.entry, id),
    assignments({
      id,
      pieces: "",
      held: "",
      key_way: "",
      newline: "\n",
      plain_reset: plainReset(subject.entry),
      ansi_reset: lacksStyles(subject) ? ANSI_RESET : "",
    }),
  ];
  return { id, main: main.join("\n"), pieces: Object.fromEntries(pieces) };
}

/** These are large, and most scripts never need them. */
const HELD_PIECES = ["fit", "screen"];

/** All of the code as one text, for a shell to evaluate. The held pieces stay text until `_tput_using` asks for them. */
export function wholeCode({ main, pieces }: CompiledTerminal): Bytes {
  const codes = Object.entries(pieces).map(([name, code]) =>
    HELD_PIECES.includes(name) ? define(`_tput_define_${name}`, `\\eval ${quote(code)}`) : code,
  );
  return [main, ...codes, assignments({ held: ` ${HELD_PIECES.join(" ")} ` })].join("\n");
}
