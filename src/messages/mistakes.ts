// Messages for operands that are wrong, each naming the likely cause.
import { PUBLIC_OPTIONS } from "../session/options";
import { Refusal, Status } from "../session/status";
import { PARTS } from "../shell/portable/parts";
import { type Bytes, decodeUtf8 } from "../terminfo/bytes";
import { allColourNames, parseAnyColour } from "../terminfo/css-colours";
import { type Entry, isPresent } from "../terminfo/entry";
import { quotation } from "../terminfo/escape";
import { absentExtension } from "../terminfo/extended";
import { standardCapabilities } from "../terminfo/names";
import { didYouMean } from "./suggest";

type Causes = readonly (readonly [pattern: RegExp, hint: string])[];

/** What editors and word processors do to text. */
const TYPING_CAUSES: Causes = [
  [/\0/, "it holds a NUL byte; if the input is UTF-16, save it with a byte-order mark or as UTF-8"],
  [/\ufeff/, "it holds a byte-order mark; remove that"],
  [/[\u00a0\u202f\u2007]/, "it holds a no-break space; use a plain space"],
  [/(?! )\p{Z}/u, "it holds a Unicode space; use a plain space"],
  [/\p{Cf}/u, "it holds an invisible character; type it again"],
  [/\ufffd/, "it holds a byte that is neither ASCII nor UTF-8, perhaps a no-break space; type it again"],
  [/\r/, "it holds a carriage return; save the script with Unix line ends"],
  [/\p{Cc}/u, "it holds a control character; remove that"],
  [/^["'\u2018-\u201f]/, "the quotation marks are part of the word; remove them"],
  [/^[\u2010-\u2015\u2212]/, "it starts with a typographic dash; use a plain -"],
  [/[^ -~]/, "it holds a character that is not ASCII"],
  [/\S +\S/, "it is several words in one argument; remove the quotes"],
  [/[,;]/, "separate words with spaces, not commas or semicolons"],
];

const NAME_CAUSES: Causes = [
  ...TYPING_CAUSES,
  [/^tput$/, "write the command without 'tput'"],
  [/^#/, "a comment needs a line of its own"],
  [/^-./, "options go on the command line, before any --"],
  [/^[+-]?\d+$/, "only a string capability takes parameters"],
];

const NUMBER_CAUSES: Causes = [
  [/^ *$/, "the parameter is empty; is a variable unset?"],
  [/^[+-]?0\d+$/, "a leading 0 means octal, which has no 8 or 9"],
  [/^[+-]?\d*\.\d+$/, "a parameter is a whole number"],
  [/^\d+ +$/, "it ends with a space"],
  ...TYPING_CAUSES,
];

function causeOf(word: Bytes, causes: Causes): string | undefined {
  const text = decodeUtf8(word);
  return causes.find(([pattern]) => pattern.test(text))?.[1];
}

/** The names for what people guess. */
// biome-ignore format: a table of short names reads better packed
const GUESSES = new Map(Object.entries({
  rows: "lines", height: "lines", width: "cols", col: "cols", size: "lines cols", colours: "colors", color: "setaf",
  colour: "setaf", fg: "setaf", bg: "setab", italic: "sitm", italics: "sitm", underline: "smul", strike: "smxx",
  strikethrough: "smxx", reverse: "rev", inverse: "rev", invert: "rev", standout: "smso", invisible: "invis",
  normal: "sgr0", plain: "sgr0", hide: "civis", show: "cnorm", save: "sc", restore: "rc", move: "cup", up: "cuu1",
  down: "cud1", left: "cub1", right: "cuf1", beep: "bel", cls: "clear",
}));

/** What the terminal has comes first, so that it wins a tie. */
function capabilityNames(entry: Entry): Bytes[] {
  const present = entry.capabilities().filter(isPresent);
  const standard = standardCapabilities();
  return [
    ...present.map((capability) => capability.name),
    ...standard.map(({ name }) => name),
    ...standard.map(({ longName }) => longName),
  ];
}

/** People take a helper such as tput_choose for a command of tput's. */
function helperHint(word: Bytes): string | undefined {
  const helper = PARTS.flatMap(({ helpers }) => helpers).find((name) => name === word || name === `tput_${word}`);
  return helper && `${helper} is a shell function; 'tput --describe ${helper}' says how to load and call it`;
}

function nameHint(word: Bytes, entry: Entry, commands: readonly Bytes[]): string | undefined {
  const lower = word.toLowerCase();
  const option = PUBLIC_OPTIONS.find(({ long }) => long === lower);
  const meant = option ? `--${option.long}` : GUESSES.get(lower);
  if (meant) return `did you mean '${meant}'?`;
  if (absentExtension(word)) return "this terminal's entry lacks that extension; with -q it counts as absent";
  if (parseAnyColour(word) !== undefined) return `did you mean 'setaf ${word.startsWith("#") ? `"${word}"` : word}'?`;
  const names = [...commands, ...capabilityNames(entry)];
  if (lower !== word && names.includes(lower)) return `names are case-sensitive; did you mean '${quotation(lower)}'?`;
  return helperHint(word) ?? causeOf(word, NAME_CAUSES) ?? didYouMean(word, names);
}

export function unknownCapability(entry: Entry, word: Bytes, commands: readonly Bytes[]): Refusal {
  const hint = nameHint(word, entry, commands);
  return new Refusal(Status.UnknownCapability, `unknown terminfo capability '${quotation(word)}'`, hint);
}

/** The warning of `-v` for a word that stands where the capability `name` takes a number. */
export function notANumber(entry: Entry, name: Bytes, word: Bytes): string {
  const takesColour = name === "setaf" || name === "setab";
  const names = capabilityNames(entry);
  const hint =
    causeOf(word, NUMBER_CAUSES) ??
    (takesColour && word.startsWith("#") ? "a hex colour is #rgb or #rrggbb" : undefined) ??
    (names.includes(word) ? "the first parameter is missing; is a variable unset?" : undefined) ??
    didYouMean(word, [...(takesColour ? allColourNames() : []), ...names]);
  const problem = `'${quotation(word)}' is not a number${takesColour ? " or a colour" : ""}, and counts as 0`;
  return `${quotation(name)}: ${problem}${hint ? `\n${hint}` : ""}`;
}

export function wrongCount(name: Bytes, wanted: number, given: number): string {
  const problem = given < wanted ? "missing" : "surplus";
  return `${problem} parameters: ${quotation(name)} takes ${wanted}, and was given ${given}`;
}
