// Compiles one terminal to shell code, which is the same for every shell. Parsing is most of what a shell spends, so
// the code comes in pieces, and `_tput_load` in cache.sh loads each when it is first needed.
import { ESC } from "../../sequences/controls";
import { supports } from "../../sequences/quirks";
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel } from "../../terminfo/colour";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { bytesUsedBy } from "../compile/byte-constants";
import { entryColours } from "../compile/entry-colours";
import { ownKeys, rareKeyEndings } from "../compile/key-tables";
import { Rows } from "../compile/rows";
import { hasStyleFunction, isAnsiFunction, modeStringFunction } from "../compile/screen";
import { textFunctions } from "../compile/text-functions";
import { CAN_GO_STRAIGHT, usualFunctions } from "../compile/usual";
import { WIDTH_TABLE } from "../compile/width-table";
import { sharedIn } from "../library";
import { quote } from "../quote";
import { assignments, define, join } from "../source";
import * as own from "./files";

export interface Subject {
  /** The terminal type, known or not. */
  readonly name: Bytes;
  readonly entry: Entry;
  /** How the engine ends a call if the terminal is unknown, and `entry` therefore empty. */
  readonly refusal: { readonly status: number; readonly message: Bytes } | undefined;
  /** Whether other programs know the terminal too, which is what `-T` and `longname` ask. */
  readonly isInstalled: boolean;
  readonly commands: readonly { readonly name: string; readonly yields?: true; readonly anyTerminal?: true }[];
  /** Shell code that takes over the modes that an earlier version has entered. */
  readonly oldScreen: string;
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
    longname: isInstalled ? `longname:${entry.longName}` : "engine-command",
    title: !refusal && supports("title", name, entry) ? "title" : "no-title",
    link: !refusal && supports("links", name, entry) ? "link" : "no-link",
    textwidth: "textwidth",
    fit: "fit",
  };
  for (const command of commands) {
    if (command.name === "clear" || (command.yields && entry.find(command.name))) continue;
    rows.set(command.name, answered[command.name] ?? "engine-command");
  }
}

/** The entry's facts, as the variables that the general code reads. */
function facts({ name, entry, refusal, isInstalled, commands }: Subject, rows: Rows): Bytes {
  return assignments({
    // What a -T must name. With -T a built-in entry does not answer, so then nothing does.
    type: isInstalled || refusal ? name : "",
    refusal: refusal ? `${refusal.status} ${refusal.message}` : "",
    scrollback: entry.string("E3") ?? "",
    any_terminal: commands.flatMap((command) => (command.anyTerminal ? command.name : [])).join(" "),
    kept: [...rows.kept].map((variable) => `${variable}=0`).join(" "),
  });
}

/** Where colour is forced on, such a terminal gets ANSI's styles. It is most often a CI job's log. */
function lacksStyles({ name, entry, refusal }: Subject): boolean {
  return refusal !== undefined || (name === "dumb" && !entry.has("sgr0") && !entry.has("setaf"));
}

/** Source files and tables, after the bytes that they read. */
function withBytes(...files: string[]): Bytes {
  const code = join(...files);
  return `${assignments(bytesUsedBy(code))}\n${code}`;
}

function screenPiece({ name, entry, oldScreen }: Subject): Bytes[] {
  return [
    withBytes(...sharedIn("screen"), oldScreen, own.rareKeys, CAN_GO_STRAIGHT, own.keyShortcut),
    modeStringFunction(name, entry),
    isAnsiFunction(entry),
    rareKeyEndings(),
    ...ownKeys(entry),
  ];
}

/** Each piece has the shared files that library.ts gives it, this build's own, and what is compiled from the entry. */
function piecesOf(subject: Subject): Record<string, Bytes[]> {
  const rows = new Rows(subject.entry);
  addCommands(rows, subject);
  const ownColours = entryColours(new ColourModel(subject.entry), rows);
  const { findRow, ...tables } = rows.code();
  return {
    general: [join(...sharedIn("general"), own.rows, own.refusal, own.strings), ...findRow, facts(subject, rows)],
    ...tables,
    colours: [join(...sharedIn("colours"), ...(lacksStyles(subject) ? sharedIn("forced") : [])), ...ownColours],
    text: [withBytes(...sharedIn("text"), own.fields, own.text), ...textFunctions()],
    fit: [withBytes(...sharedIn("fit"), own.fitAlone, own.fitShortcut, WIDTH_TABLE.common)],
    size: [join(...sharedIn("size"), own.sizeShortcut)],
    screen: screenPiece(subject),
    frame: [withBytes(...sharedIn("frame")), hasStyleFunction(subject.entry)],
    question: [withBytes(...sharedIn("question"))],
    menu: [withBytes(...sharedIn("menu"))],
    step: [withBytes(...sharedIn("step"))],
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
      esc: ESC,
      plain_reset: lacksStyles(subject) ? "none" : plainReset(subject.entry),
    }),
  ];
  return { id, main: main.join("\n"), pieces: Object.fromEntries(pieces) };
}

/** These are large, and most scripts never need them. */
const HELD_PIECES = ["aliases", "fit", "screen", "frame", "question", "menu", "step"];

/** All of the code as one text, for a shell to evaluate. The held pieces stay text until `_tput_load` asks for them. */
export function wholeCode({ main, pieces }: CompiledTerminal): Bytes {
  const codes = Object.entries(pieces).map(([name, code]) =>
    HELD_PIECES.includes(name) ? define(`_tput_define_${name}`, `\\eval ${quote(code)}`) : code,
  );
  return [main, ...codes, assignments({ held: ` ${HELD_PIECES.join(" ")} ` })].join("\n");
}
