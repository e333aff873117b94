// Messages for operands that are wrong, each naming the likely cause.
import { type Bytes, decodeUtf8 } from "../terminfo/bytes";
import { COLOUR_NAMES, parseColour } from "../terminfo/colour";
import type { Entry } from "../terminfo/entry";
import { quotation } from "../terminfo/escape";
import { absentExtended } from "../terminfo/extended";
import { standardCapabilities } from "../terminfo/names";
import { COMMANDS } from "./registry";
import { Refusal, Status } from "./status";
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

/** What the terminal has comes first, so that it wins a tie. */
function commandNames(entry: Entry): Bytes[] {
  const present = entry.capabilities().filter(({ value }) => value !== undefined);
  const standard = standardCapabilities();
  return [
    ...[...COMMANDS, ...present, ...standard].map(({ name }) => name),
    ...standard.map(({ longName }) => longName),
  ];
}

function nameHint(entry: Entry, word: Bytes): string | undefined {
  if (absentExtended(word)) return "this terminal's entry lacks that extension; with -q it counts as absent";
  if (parseColour(word) !== undefined) return `did you mean 'setaf ${word.startsWith("#") ? `"${word}"` : word}'?`;
  const names = commandNames(entry);
  const lower = word.toLowerCase();
  if (lower !== word && names.includes(lower)) return `names are case-sensitive; did you mean '${quotation(lower)}'?`;
  return causeOf(word, NAME_CAUSES) ?? didYouMean(word, names);
}

export function unknownCapability(entry: Entry, word: Bytes): Refusal {
  return new Refusal(
    Status.UnknownCapability,
    `unknown terminfo capability '${quotation(word)}'`,
    nameHint(entry, word),
  );
}

export function badParameter(entry: Entry, name: Bytes, word: Bytes): Refusal {
  const takesColour = name === "setaf" || name === "setab";
  const message = `${quotation(name)}: '${quotation(word)}' is not a number${takesColour ? " or a colour" : ""}`;
  const hexHint = takesColour && word.startsWith("#") ? "a hex colour is #rgb or #rrggbb" : undefined;
  const guesses = [...(takesColour ? COLOUR_NAMES : []), ...commandNames(entry)];
  return new Refusal(
    Status.UnknownCapability,
    message,
    causeOf(word, NUMBER_CAUSES) ?? hexHint ?? didYouMean(word, guesses),
  );
}

export function wrongCount(name: Bytes, wanted: number, given: number): string {
  const problem = given < wanted ? "missing" : "surplus";
  return `${problem} parameters: ${quotation(name)} takes ${wanted}, and was given ${given}`;
}
