// The shell code that both builds share, in the order that a reader meets it. Each group of files says which parts of
// the portable file need it, and which pieces of the installed helpers.
import { colourChoiceFunction } from "./compile/colour-choice";
import { colourTables } from "./compile/colour-tables";
import { keyTables } from "./compile/key-tables";
import { modeTables } from "./compile/screen";
import { WIDTH_TABLE } from "./compile/width-table";
import * as ask from "./lib/ask/files";
import * as colour from "./lib/colour/files";
import * as core from "./lib/core/files";
import * as fit from "./lib/fit/files";
import * as run from "./lib/run/files";
import * as screen from "./lib/screen/files";
import * as size from "./lib/size/files";
import * as style from "./lib/style/files";
import { PART_NAMES, type PartName } from "./portable/parts";

/** These stand in tput.sh, and installed/scripts.ts says when each is loaded. */
type HelpersPiece = "loader" | "first" | "rest" | "call" | "hosted";
/**
 * These are in the cache, and `forced` only for a terminal with no styles. The script front has none of tput.sh, so a
 * piece that it may load brings all that it needs.
 */
type CachedPiece = "general" | "colours" | "forced" | "text" | "fit" | "size" | "screen" | InLinePiece;
type InLinePiece = "frame" | "question" | "menu" | "step";
type Piece = HelpersPiece | CachedPiece;

interface Group {
  readonly parts: readonly PartName[];
  readonly pieces: readonly Piece[];
  readonly files: readonly string[];
}

export interface Section {
  readonly title: string;
  readonly groups: readonly Group[];
}

export const section = (title: string, ...groups: Group[]): Section => ({ title, groups });

export function group(parts: readonly PartName[], pieces: readonly Piece[], ...files: string[]): Group {
  return { parts, pieces, files };
}

export const STYLED: readonly PartName[] = ["style", "run"];
export const IN_LINE: readonly PartName[] = ["spin", "question"];
export const WITH_KEYS: readonly PartName[] = ["screen", "question"];
export const WITH_MODES: readonly PartName[] = ["screen", ...IN_LINE];

export const SHARED_CODE: readonly Section[] = [
  section(
    "What every helper stands on",
    group(PART_NAMES, ["first"], core.host),
    group(PART_NAMES, ["loader"], core.shell, core.term),
    group(PART_NAMES, ["rest", "general", "fit", "size"], core.tests),
    group(PART_NAMES, ["call"], core.call),
  ),
  section(
    "Styles",
    group(["style"], ["first"], style.helpers),
    group(["style"], ["rest"], style.print, style.words),
    group(["style"], ["forced"], colour.forced),
  ),
  section(
    "Command lines",
    group(["run"], ["first"], run.helpers),
    group(["run"], ["rest"], run.results, run.prompt),
    group(["run"], ["general"], run.commands, run.parameters),
    group(["run"], ["size"], size.size),
  ),
  section("fit and textwidth", group(["fit"], ["fit"], fit.commands, fit.fit)),
  section(
    "Questions",
    group(["question"], ["first"], ask.questionHelpers),
    group(["question"], ["question"], ask.confirm, ask.input, ask.options, ask.question, ask.keys, ask.reply),
    group(["question"], ["question"], ask.editor, ask.editorView),
  ),
  section(
    "Menus",
    group(["question"], ["menu"], ask.choose, ask.items, ask.picks, ask.menu, ask.filter, ask.menuView, ask.numbered),
  ),
  section(
    "Steps",
    group(["spin"], ["hosted"], ask.step),
    group(["spin"], ["first"], ask.stepHelpers),
    group(["spin"], ["step"], ask.job, ask.keeper, ask.output, ask.spinner, ask.latest, ask.processes),
  ),
  section(
    "Frames",
    group(["ask"], ["first"], ask.drawHelper),
    group(["ask"], ["frame"], ask.draw),
    group(["question"], ["frame"], ask.frame),
    group(IN_LINE, ["frame"], ask.cursor, ask.rows, ask.text, ask.looks, ask.textTools),
  ),
  section(
    "Walking through text",
    group(["fit", "question"], ["fit"], fit.width),
    group(["fit", ...IN_LINE], ["fit"], fit.line, fit.walk, fit.runs),
  ),
  section(
    "Modes",
    group(["screen"], ["first"], screen.helpers),
    group(["screen"], ["hosted"], screen.withAndWithout),
    group(["screen"], ["screen"], screen.enter),
    group(WITH_MODES, ["first"], screen.state),
    group(WITH_KEYS, ["screen"], screen.modes),
    group(WITH_MODES, ["screen"], screen.modeBytes),
  ),
  section(
    "Keys",
    group(["screen"], ["screen"], screen.key),
    group(WITH_KEYS, ["screen"], screen.takeKey, screen.wait, screen.signals, screen.names, screen.replies),
  ),
  section(
    "The terminal's line",
    group(WITH_MODES, ["rest"], core.read, core.keep),
    group(WITH_MODES, ["screen"], screen.reader, screen.foreground),
    group(["screen", "spin"], ["screen"], screen.away),
    group(WITH_KEYS, ["screen"], screen.input, screen.tty, screen.line),
  ),
  section(
    "The window",
    group(WITH_MODES, ["screen"], screen.size),
    group(["run", ...WITH_KEYS], ["size", "screen"], size.stream),
    group(["run", ...WITH_MODES], ["size", "screen"], size.window, size.tools),
  ),
  section(
    "Attributes and colours",
    group(STYLED, ["forced"], colour.ansi),
    group(STYLED, ["colours"], colour.colours, colour.nearest),
  ),
  section(
    "Small jobs",
    group([...STYLED, ...WITH_KEYS], ["first"], core.name),
    group([...STYLED, ...WITH_KEYS], ["rest"], core.variables),
    group(PART_NAMES, ["rest"], core.assign, core.messages, core.ask),
    group(PART_NAMES, ["rest", "size"], core.streams),
    group(PART_NAMES, ["colours", "text", "fit", "screen"], core.pick),
    group([...STYLED, ...WITH_KEYS], ["colours", "screen"], core.lowerCase),
    group(["fit", ...IN_LINE], ["text", "fit"], core.repeat),
  ),
  section(
    "Bytes and UTF-8",
    group(PART_NAMES, ["rest", "text", "fit"], core.locale),
    group(["fit", ...WITH_MODES], ["text", "fit", "screen"], core.bytes),
    group(["fit", ...WITH_MODES], ["fit", "screen"], core.utf8),
  ),
];

export const SHARED_TABLES: readonly Section[] = [
  section("Whether styles are on", group(["style", ...IN_LINE], ["rest"], colourChoiceFunction())),
  section("Tables of colours", group(STYLED, ["colours"], ...colourTables())),
  section("Tables of widths", group(["fit", ...IN_LINE], ["fit"], WIDTH_TABLE.runs, WIDTH_TABLE.widths)),
  section(
    "Tables of modes and keys",
    group(WITH_MODES, ["screen"], ...modeTables()),
    group(WITH_KEYS, ["screen"], ...keyTables()),
  ),
];

/** The shared files that a piece of the installed helpers has. */
export function sharedIn(piece: Piece): string[] {
  const groups = [...SHARED_CODE, ...SHARED_TABLES].flatMap((each) => each.groups);
  return groups.flatMap(({ pieces, files }) => (pieces.includes(piece) ? files : []));
}
