// The tables of shell/lib/fit, from the engine's widths. They are committed, since making them takes seconds, and
// since each Bun has its own version of Unicode, while `--portable` must print the same bytes on all.
import { fitted } from "../sequences/fit";
import { charactersOf, textWidth } from "../sequences/width";
import { arm, caseOf, indented, predicate, shellFunction } from "../shell/compile/layout";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";

type Ranges = readonly (readonly [first: number, last: number])[];

/** Common text, which shell code measures exactly. */
const COMMON: Ranges = [
  [0x80, 0x52f], // Latin, combining accents, Greek and Cyrillic
  [0x1e00, 0x2bff], // more of those, punctuation, arrows, boxes, blocks and symbols
  [0x2e80, 0x9fff], // Chinese and Japanese
  [0xac00, 0xd7a3], // Korean
  [0xe000, 0xfaff], // icons in the private area, and more Chinese
  [0xfe30, 0xfe6f], // small and vertical forms
  [0xff00, 0xffef], // full-width and half-width forms
  [0x20000, 0x2ffff], // rare Chinese
];

/** The characters that come many in a row. Those of one kind have the same number of bytes, and of columns. */
// biome-ignore format: a table of short rows reads better packed
const KINDS: readonly { name: string; size: number; width: number; ranges: Ranges }[] = [
  { name: "letter", size: 2, width: 1, ranges: [[0xa0, 0x4ff]] },
  { name: "symbol", size: 3, width: 1, ranges: [[0x2010, 0x2027], [0x2100, 0x22ff], [0x2500, 0x25fc]] },
  { name: "wide", size: 3, width: 2, ranges: [[0x3000, 0x3029], [0x3040, 0x30ff], [0x3400, 0x9fff], [0xac00, 0xd77f], [0xff01, 0xff3f]] },
];

/** A guess knows the widths here too. All scripts' marks would make the portable file too long. */
const GUESSED: Ranges = [
  [0x590, 0x6ff], // Hebrew and Arabic
  [0x900, 0x97f], // Devanagari
  [0xb80, 0xbff], // Tamil
  [0xe00, 0xe7f], // Thai
  [0x1100, 0x11ff], // the parts of Korean syllables
  [0x1ab0, 0x1aff], // more accents
  [0x1dc0, 0x1dff],
  [0xfe00, 0xfeff], // variation selectors
];
const EMOJI: Ranges = [[0x1f300, 0x1faff]];
const SKIN_TONES: Ranges = [[0x1f3fb, 0x1f3ff]];
const TAGS: Ranges = [[0xe0000, 0xe0fff]];
const LAST_OF_TAGS = 0xe0fff;
/** It makes the narrow picture before it a wide one. */
const EMOJI_SELECTOR = 0xfe0f;

const within = (ranges: Ranges, code: number): boolean => ranges.some(([first, last]) => code >= first && code <= last);
const isUnused = (code: number): boolean => /\p{Cn}/u.test(String.fromCodePoint(code));
const bytesOf = (code: number): Bytes => encodeUtf8(String.fromCodePoint(code));
const numbers = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, n) => first + n);

function engineColumns(code: number): string {
  const isDropped = fitted(bytesOf(code), { width: 2, leftShare: 0, isUtf8: true }) === "  ";
  return isDropped ? "control" : String(textWidth(bytesOf(code)));
}

/** What `_tput_each` becomes for a character. */
function columnsOf(code: number): string {
  if (code === EMOJI_SELECTOR) return "1";
  if (!within(COMMON, code) && !within(GUESSED, code)) {
    return within(SKIN_TONES, code) || within(TAGS, code) ? "0" : within(EMOJI, code) ? "2" : "1";
  }
  // Giving an unused number the width of the one before it closes the holes in the table.
  if (isUnused(code) && code % 0x80 !== 0) return columnsOf(code - 1);
  return engineColumns(code);
}

/** Whether its width never depends on its neighbours, nor theirs on it, and a cut may come before any that has a width. */
function isExact(code: number): boolean {
  if (!within(COMMON, code) || columnsOf(code) !== engineColumns(code)) return false;
  const [text, own] = [String.fromCodePoint(code), textWidth(bytesOf(code))];
  const addsUp = (before: string, after: string): boolean =>
    textWidth(encodeUtf8(before + text + after)) === textWidth(encodeUtf8(before + after)) + own;
  return addsUp("1", "") && addsUp("\u2615", "\u2615") && (own === 0 || charactersOf(`a${text}`).length === 2);
}

/** The inside of a bracket for these numbers, which are in order. */
function bracket(values: readonly number[], write: (value: number) => string, breaksAfter?: number): string {
  const follows = (value: number): boolean => values.includes(value - 1) && value - 1 !== breaksAfter;
  return values
    .filter((value) => !follows(value))
    .map((first) => {
      let last = first;
      while (values.includes(last + 1) && follows(last + 1)) last++;
      return last - first > 1 ? `${write(first)}-${write(last)}` : numbers(first, last).map(write).join("");
    })
    .join("");
}

const byteSet = (bytes: readonly number[]): Bytes => bracket(bytes, (byte) => String.fromCharCode(byte));
const TAILS = numbers(0x80, 0xbf);

/** Patterns for the characters that start with `start` and are not among `members`. */
function exceptions(start: Bytes, members: readonly Bytes[]): Bytes[] {
  if (members[0] === start) return [];
  const byNext = Map.groupBy(members, (bytes) => bytes.charCodeAt(start.length));
  const absent = TAILS.filter((byte) => !byNext.has(byte));
  const deeper = [...byNext].flatMap(([byte, some]) => exceptions(start + String.fromCharCode(byte), some));
  return absent.length > 0 ? [`${start}[${byteSet(absent)}]`, ...deeper] : deeper;
}

/** Patterns for a run and a full stop after it, where a character has too few or too many bytes for its `size`. */
function malformed(size: number): Bytes[] {
  const [tail, other] = ["[$_tput_tails]", "[!$_tput_tails]"];
  return [...numbers(0, size - 2).map((between) => other + "?".repeat(between) + other), tail.repeat(size)];
}

/** The `case` arm that finds a run of one kind, and the variables that it reads: the kind's first bytes, and its gaps. */
function kindArm({ name, size, width, ranges }: (typeof KINDS)[number]): { lines: string[]; bytes: [string, Bytes][] } {
  const codes = ranges.flatMap(([first, last]) => numbers(first, last));
  const members = codes.filter((code) => isExact(code) && columnsOf(code) === String(width)).map(bytesOf);
  const byLead = Map.groupBy(members, (bytes) => bytes.charAt(0));
  const gaps = [...byLead]
    .flatMap(([lead, some]) => exceptions(lead, some))
    .map((pattern, index): [string, Bytes] => [`${name}_gap_${index + 1}`, pattern]);
  const refusal = (patterns: readonly string[]): string[] =>
    arm(
      patterns.map((pattern) => `*${pattern}*`),
      "return 1",
    );
  const leads = `$_tput_${name}_leads`;
  const body = [
    `_tput_run=\${_tput_rest%%[!$_tput_tails${leads}]*} _tput_size=${size} _tput_each=${width}`,
    ...caseOf("$_tput_run.", refusal(malformed(size)), refusal(gaps.map(([gap]) => `$_tput_${gap}`))),
    ";;",
  ];
  return {
    lines: [`[${leads}]*)`, ...indented(body)],
    bytes: [[`${name}_leads`, byteSet([...byLead.keys()].map((lead) => lead.charCodeAt(0)))], ...gaps],
  };
}

const ABOUT_RUNS =
  "Finds a run of one kind by its bytes: letters of an alphabet, symbols, or wide characters. Fails if there is none, " +
  "if a character in it has too few bytes or too many, or if one is in a gap of that kind.";

/** Patterns for the codes, in hex, that start with `start` and have `left` more digits. */
function hexPatterns(start: string, left: number, codes: readonly string[]): string[] {
  const byNext = Map.groupBy(codes, (code) => Number.parseInt(code.charAt(start.length), 16));
  const isFull = (digit: number): boolean => byNext.get(digit)?.length === 16 ** (left - 1);
  const full = [...byNext.keys()].filter(isFull);
  const digits = bracket(full, (digit) => digit.toString(16), 9);
  const partial = [...byNext].filter(([digit]) => !isFull(digit));
  return [
    ...(full.length > 0 ? [start + (full.length > 1 ? `[${digits}]` : digits) + "?".repeat(left - 1)] : []),
    ...partial.flatMap(([digit, some]) => hexPatterns(start + digit.toString(16), left - 1, some)),
  ];
}

/** Patterns for the codes as `_tput_write_hex` gives them: four digits, or past U+FFFF six. */
function casePatterns(codes: readonly number[]): string[] {
  const byLength = Map.groupBy(codes, (code) => (code > 0xffff ? 6 : 4));
  return [...byLength].flatMap(([length, some]) =>
    hexPatterns(
      "",
      length,
      some.map((code) => code.toString(16).padStart(length, "0")),
    ),
  );
}

function characterFunctions(): { widths: string; common: string } {
  const codes = numbers(0x80, LAST_OF_TAGS).filter((code) => code >> 11 !== 0x1b);
  const byColumns = Map.groupBy(codes, columnsOf);
  const arms = ["2", "control", "0"].map((each) => arm(casePatterns(byColumns.get(each) ?? []), `_tput_each=${each}`));
  return {
    widths: shellFunction(
      "Sets _tput_each for the character whose number in hex is $1.",
      "_tput_width_of",
      caseOf("$1", ...arms, arm(["*"], "_tput_each=1")),
    ),
    common: predicate("Whether that width is exact.", "_tput_is_common", casePatterns(codes.filter(isExact))),
  };
}

export function widthTableSource(): string {
  const kinds = KINDS.map(kindArm);
  const arms = [...kinds.map(({ lines }) => lines), arm(["*"], "return 1")];
  const table = {
    bytes: Object.fromEntries(kinds.flatMap(({ bytes }) => bytes)),
    runs: shellFunction(ABOUT_RUNS, "_tput_find_letters", caseOf("$_tput_rest", ...arms)),
    ...characterFunctions(),
  };
  const literal = JSON.stringify(table, undefined, 2).replace(
    /[\x80-\xff]/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16)}`,
  );
  return `// Generated by generate/width-table.ts.\nexport const WIDTH_TABLE = ${literal};\n`;
}
