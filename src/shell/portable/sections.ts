// Which files each part of the portable file needs, in the order that a reader meets them.
import { colourChoiceFunction } from "../compile/colour-choice";
import { colourTables } from "../compile/colour-tables";
import { keyTables } from "../compile/key-tables";
import { modeTables } from "../compile/screen";
import { WIDTH_TABLE } from "../compile/width-table";
import * as ask from "../lib/ask/files";
import * as colour from "../lib/colour/files";
import * as core from "../lib/core/files";
import * as fit from "../lib/fit/files";
import * as run from "../lib/run/files";
import * as screen from "../lib/screen/files";
import * as size from "../lib/size/files";
import * as style from "../lib/style/files";
import * as own from "./files";
import { PART_NAMES, type PartName } from "./parts";
import { type Commands, handOverTables } from "./tables";

export interface Section {
  readonly title: string;
  /** The parts that need it. */
  readonly parts: readonly PartName[];
  readonly files: readonly string[];
}

const section = (title: string, parts: readonly PartName[], ...files: string[]): Section => ({ title, parts, files });

export function sections(commands: Commands): Section[] {
  const all = PART_NAMES;
  const styled: PartName[] = ["style", "run", "ask"];
  return [
    section("What every helper stands on", all, core.host, core.shell, core.tests, core.call, own.serve, own.interrupt),

    section("Styles", ["style"], style.helpers, style.print),
    section("The words of a style", ["style", "ask"], style.words, own.styles, colour.forced),
    section("Command lines", ["run"], run.helpers, run.results, run.prompt, run.commands, run.parameters),
    section("Commands", ["run"], own.commands, own.shortcut, size.size, own.handOver),
    section("fit and textwidth", ["fit"], own.text, fit.commands, fit.fit),
    section(
      "Questions",
      ["ask"],
      ask.helpers,
      ask.confirm,
      ask.input,
      ask.question,
      ask.keys,
      ask.reply,
      ask.editor,
      ask.editorView,
      ask.options,
    ),
    section("Menus", ["ask"], ask.choose, ask.menu, ask.menuView, ask.numbered, ask.items, ask.picks, ask.filter),
    section("Steps", ["ask"], ask.step, ask.job, ask.keeper, ask.output, ask.spinner, ask.latest, ask.processes),
    section("Frames", ["ask"], ask.draw, ask.rows, ask.text, ask.textTools),
    section("Walking through text", ["fit", "ask"], fit.width, fit.line, fit.walk, fit.runs, own.guess, core.repeat),
    section("Modes", ["screen"], screen.helpers, screen.withAndWithout, screen.enter, screen.modes, own.screen),
    section("Keys", ["screen"], screen.key, screen.wait, screen.signals, screen.names, screen.replies),
    section("The terminal's line", ["screen"], core.read, screen.input, screen.tty, screen.line, core.keep),
    section("The window", ["run", "screen"], size.window, size.tools),

    section("Terminals", all, own.terminals, own.otherTput, core.ask),
    section("Strings for motion", ["run"], own.motionStrings),
    section("Strings for modes", ["run", "screen"], own.modeStrings),
    section("Attributes and colours", styled, own.styleStrings, colour.ansi, colour.colours, colour.nearest),

    section("Small jobs", all, core.variables, core.messages, core.streams, core.term, core.words, own.nameBytes),
    section("The C locale", all, core.locale),
    section("Pieces", styled, own.load),
    section("Bytes and UTF-8", ["fit", "screen"], core.bytes, core.utf8),

    section("Whether styles are on", ["style", "ask"], colourChoiceFunction()),
    section("Tables of colours", styled, ...colourTables()),
    section("Tables of commands", ["run"], ...handOverTables(commands)),
    section("Tables of widths", ["fit", "ask"], WIDTH_TABLE.runs, WIDTH_TABLE.widths),
    section("Tables of modes and keys", ["screen"], ...modeTables(), ...keyTables()),
  ];
}
