import { describe, expect, test } from "bun:test";
import { engineResults, resultsIn, through, transcript } from "../support/oracle.js";
import { Pty } from "../support/pty.js";
import { ENGINE, SYSTEM_PATH, seeded, success, tput, utf8 } from "../support/run.js";
import { command, inDash, SHELLS, savedAlone, sourced, sourcing, traced } from "../support/shells.js";
import { PORTABLE_ALONE, SUBJECTS } from "../support/subjects.js";

const link = (text) => `\x1b]8;;file:///é\x1b\\${text}\x1b]8;;\x1b\\`;

test.each([
  ["left", 6, "abc", "abc   "],
  ["right", 6, "日本", "  日本"],
  ["center", 6, "abc", " abc  "],
  ["centre", 3, "abc", "abc"],
  ["left", 4, "abcde", "abc…"],
  ["left", 1, "ab", "…"],
  ["left", 4, "日本語", "日… "],
  ["right", 4, "日本語", " 日…"],
  ["left", 3, "e\u0301e\u0301e\u0301e", "e\u0301e\u0301…"],
  ["left", 2, "हिन्दी", "… "],
  ["left", 4, "a👩‍👩‍👧bc", "a👩‍👩‍👧…"],
  ["left", 0, "\x1b[1ma", ""],
  ["left", -3, "a", ""],
  ["left", 3, "\x1b[31mabc\x1b[1mdef\x1b(B\x1b[m\x1b[m\x0f", "\x1b[31mab…\x1b[1m\x1b(B\x1b[m\x1b[m\x0f"],
  ["right", 5, "\x1b[4mab\x1b[m", "   \x1b[4mab\x1b[m"],
  ["left", 3, link("abcd"), link("ab…")],
  ["left", 8, "a\tb\n\x1b[2Jc\x07\r\b\u009b\x1b]0;x\x07\x1b(0d", "a b cd  "],
  ["left", 5, "a\u202eb\u202a\u2066c\u2069", "abc  "],
])("fit %s %d %j", (alignment, width, text, out) => {
  expect(tput(["--", "fit", alignment, `${width}`, text], { env: { TERM: undefined } })).toEqual(success(utf8(out)));
});

test.each([
  [["middle", "4", "a"], "'middle' is not left, center or right"],
  [["left", "wide\x1b", "a"], "the width 'wide\\E' is not a number or cols"],
  [["left", "70000", "a"], "is more than 65535"],
  [[], "'' is not left"],
])("fit %j is refused", (words, message) => {
  expect(tput(["fit", ...words])).toEqual({ status: 2, out: "", err: expect.stringContaining(message) });
});

test("a byte that is not UTF-8 becomes a character that takes one column", () => {
  const script = `${ENGINE} fit left 3 'a\xff'; LANG=C ${ENGINE} fit left 3 'a\xff'`;
  expect(inDash(script)).toEqual(success(utf8("a\ufffd a? ")));
});

const random = seeded("fit");
const ascii = () => Array.from({ length: random(12) }, () => String.fromCharCode(32 + random(95))).join("");
const { pick } = random;
const between = (first, last) => () => String.fromCodePoint(first + random(last - first + 1));
const among =
  (...list) =>
  () =>
    pick(list);
const textOf = (makers) =>
  Array.from({ length: random(6) }, () => Array.from({ length: 1 + random(4) }, pick(makers)).join("")).join("");

const COMMON = [
  ascii,
  ...[
    [0xa0, 0x24f],
    [0x391, 0x3a1],
    [0x400, 0x482],
    [0x1e00, 0x1eff],
    [0x2010, 0x2027],
    [0x2190, 0x21ff],
    [0x2500, 0x259f],
  ],
  ...[
    [0x3000, 0x3029],
    [0x3041, 0x3096],
    [0x4e00, 0x9fff],
    [0xac00, 0xd7a3],
    [0xff01, 0xff5e],
  ],
  among(
    "\x1b[1m",
    "\x1b[38;5;200m",
    "\x1b(B\x1b[m",
    "\x1b[m\x0f",
    "\x1b[4:3m",
    "\x1b]8;;file:///a\x1b\\",
    "\x1b]8;;\x07",
  ),
  among("\t", "\n", "\r", "\b", "\x7f", "\x01", "\x1b[2J", "\u202e", "\u2066"),
].map((maker) => (Array.isArray(maker) ? between(...maker) : maker));
const RARE = [
  between(0x80, 0x33ff),
  between(0x1f300, 0x1f64f),
  among("\u0301", "\u200d", "\ufe0f", "🇫🇷", "\x1b", "\x1b[", "\x1b]0;a\x07"),
];

function callFor(text) {
  return random(4) ? ["fit", pick(["left", "center", "right"]), `${random(24)}`, text] : ["textwidth", text];
}

/** What chance seldom gives: an m after another sequence, and controls in the middle of a line. */
const AWKWARD = ["\x1b[2Jam", "a\x1b[>4;2mb", "\x1b(B\x1b[Km", "ab\bcd", "\ba", "abc\b\b", "a\tb\rc", "abc\x1b[1"];

const COMMON_CALLS = [
  ...AWKWARD.flatMap((text) => [
    ["fit", "left", "4", text],
    ["textwidth", text],
  ]),
  ...Array.from({ length: 95 }, (_, code) => ["fit", "left", "2", `${String.fromCharCode(32 + code)}~*`]),
  ...Array.from({ length: 300 }, () => callFor(utf8(textOf(COMMON)))),
].map((call) => `-- ${command(call)}`);
const spoiled = (bytes) =>
  random(4) ? bytes : bytes.slice(0, random(9)) + pick("\xff\x80\xc3\xe6") + bytes.slice(random(9));
const RARE_CALLS = Array.from(
  { length: 60 },
  () => `-- ${command(callFor(spoiled(utf8(textOf([...COMMON, ...RARE, ...RARE])))))}`,
);

const LOCALES = [{}, { TERM: "dumb", LANG: "C" }];
const WANTED = LOCALES.map((env) => engineResults(COMMON_CALLS, env));

describe.each(SUBJECTS)("the helpers in $label", (shell) => {
  test.each(shell.hasNoTput === false ? [0] : [0, 1])("give the engine's bytes for common text (%#)", (locale) => {
    const printed = sourced(shell, transcript(COMMON_CALLS, through("tput_run")), { env: LOCALES[locale] });
    expect(resultsIn(printed, COMMON_CALLS)).toEqual(WANTED[locale]);
  });

  test("start no process for it, with or without a TERM", () => {
    const script = sourcing(
      COMMON_CALLS.map((call) => `tput_run ${call}`)
        .slice(-25)
        .join("\n"),
      shell,
    );
    for (const env of [{}, { TERM: undefined, LANG: "C" }]) {
      sourced(shell, "", { env });
      expect(traced(shell, script, { env })).toMatchObject({ status: 0, programs: [], forks: shell.forksToLoad ?? 0 });
    }
  });

  test("go by the locale's variables, exported or not, and by the window", () => {
    using pty = new Pty("rows 9 cols 7");
    const script = `LC_CTYPE=C; tput_run fit left 2 abc; tput_run fit left 2 '\ta\t'
      LC_ALL=C.utf8; tput_var v fit left 2 abc; printf %s "$v"; tput_run fit right cols a`;
    expect(sourced(shell, script, { stdin: pty.fd })).toEqual(success(utf8("a~ ~a…      a")));
  });
});

test.each(SHELLS)("the helpers in $name give the engine's bytes for any other text too", (shell) => {
  const printed = sourced(shell, transcript(RARE_CALLS, through("tput_run")));
  expect(resultsIn(printed, RARE_CALLS)).toEqual(engineResults(RARE_CALLS));
});

/** Long enough to be taken in many slices, whose ends fall inside every kind of run, character and sequence. */
const LONG_TEXTS = [
  Array.from({ length: 150 }, () => textOf(COMMON)).join(""),
  `${"a".repeat(5000)}${"日本語".repeat(600)}${"é".repeat(2500)}`,
  `a\x1b]8;;file:///${"b".repeat(9000)}\x1b\\c\x1b]8;;\x1b\\`,
];
const LONG_CALLS = LONG_TEXTS.map(utf8)
  .flatMap((text) => [
    ["textwidth", text],
    ["fit", "right", "15000", text],
    ["fit", "left", "700", text],
  ])
  .map((call) => `-- ${command(call)}`);

test.each(PORTABLE_ALONE)("$label gives the engine's bytes for long text", (shell) => {
  const printed = sourced(shell, transcript(LONG_CALLS, through("tput_run")));
  expect(resultsIn(printed, LONG_CALLS)).toEqual(engineResults(LONG_CALLS));
});

const saved = (shell, TERM) => ({
  ...shell,
  label: `${shell.name}, saved for ${TERM}`,
  helpers: savedAlone("sh", { TERM }),
});

describe.each([
  ...PORTABLE_ALONE,
  ...SHELLS.flatMap((shell) => [saved(shell, "xterm-256color"), saved(shell, "vt52")]),
])("with no engine: $label", (shell) => {
  const alone = (script) => sourced(shell, utf8(script), { env: { PATH: SYSTEM_PATH, TPUT_CACHE: "0" } });

  test("widths are a fair guess", () => {
    const texts = ["e\u0301", "😀", "👩‍👩‍👧", "🇫🇷", "👍🏽", "שלום", "हिन्दी", "ᚠᚢ"];
    expect(alone(texts.map((text) => `tput_run textwidth '${text}'`).join("\n"))).toEqual(
      success(texts.map((text) => tput(["textwidth", text]).out).join("")),
    );
  });

  test("no text is lost or split", () => {
    const script = "tput_run -q fit left 9 'é😀ᚠ日'; tput_var v fit right 4 'é😀ᚠ日'; echo \"$v\"";
    expect(alone(script)).toEqual(success(utf8("é😀ᚠ日   é😀…\n")));
  });
});
