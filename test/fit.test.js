import { describe, expect, test } from "bun:test";
import { Pty } from "./support/pty.js";
import { ENGINE, seeded, success, tput, utf8 } from "./support/run.js";
import { command, runScript, SHELLS, sourced, sourcing, traced } from "./support/shells.js";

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
  expect(runScript(SHELLS[2], script)).toEqual(success(utf8("a\ufffd a? ")));
});

const random = seeded("fit");
const ascii = () => Array.from({ length: random(12) }, () => String.fromCharCode(32 + random(95))).join("");
const CALLS = [
  ...Array.from({ length: 95 }, (_, code) => ["fit", "left", "2", `${String.fromCharCode(32 + code)}~*`]),
  ...Array.from({ length: 150 }, () => ["fit", ["left", "center", "right"][random(3)], `${random(14)}`, ascii()]),
  ...Array.from({ length: 30 }, () => ["textwidth", ascii()]),
];

describe.each(SHELLS)("the helpers in $name", (shell) => {
  test("give the engine's bytes for any printable ASCII, and start no process", () => {
    const dashes = (call) => (call.at(-1).startsWith("-") ? "--" : "");
    const script = sourcing(CALLS.map((call) => `tput_run ${dashes(call)} ${command(call)}`).join("\n"));
    for (const env of [{}, { TERM: undefined, LANG: "C" }]) {
      runScript(shell, sourcing(""), { env });
      expect(traced(shell, script, { env })).toEqual({
        ...tput(["--", ...CALLS.flat()], { env }),
        programs: [],
        forks: 0,
      });
    }
  });

  test("leave any other text to the engine", () => {
    const texts = ["\xc3\xa9", "\xe6\x97\xa5", "a\tb", "\x7f", "\x01", "\xff", "\x1b[1ma"];
    const script = (program) =>
      texts.map((text) => `${program} fit left 4 '${text}'; ${program} textwidth '${text}'`).join("\n");
    expect(sourced(shell, script("tput_run"))).toEqual(runScript(SHELLS[2], script(ENGINE)));
  });

  test("go by the locale's variables, exported or not, and by the window", () => {
    using pty = new Pty("rows 9 cols 7");
    const script = `LC_CTYPE=C; tput_run fit left 2 abc; tput_run fit left 2 '\ta\t'
      LC_ALL=C.utf8; tput_var v fit left 2 abc; printf %s "$v"; tput_run fit right cols a`;
    expect(sourced(shell, script, { stdin: pty.fd })).toEqual(success(utf8("a~ ~a…      a")));
  });
});
