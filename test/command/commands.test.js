import { describe, expect, test } from "bun:test";
import { version } from "../../package.json";
import { compiled, encode, holding } from "../support/entries.js";
import { ENGINE, NCURSES, ncurses, outline, run, success, tput, utf8 } from "../support/run.js";

const RED = "\x1b[31m";
const BOLD = "\x1b[1m";

describe("as ncurses", () => {
  const lines = `bold, cols, colors, am, hc, xmc, longname, clear, -x clear, clear -x, E3, AX, acsc, cup, cup 5, cup 23 4,
    sgr 0, sgr 1 0 1, setaf 9, setaf 0x1F, setaf 017, setaf +3, setaf 4294967297, cuf 99999999999999999999, -- cuf -5,
    -- cuf -99999999999999999999, cuf -1, rep 0 3, rep 256 3, u6 1 2, Cs bold, Cs 010, Ms c aGk=, Ms c, dl 2, ed,
    bold setaf 1 sgr0, hc bold, am bold, bold nope sgr0, cols 1, -, -Z, -T, -x, --, --nope, -Tvt100 cup 1 2, -xT xterm clear,
    cols -T vt100, -Txterm -Tvt52 cup 1 2, -Tvt100 setaf 1, -Tvt100 Smulx 1, -Tdumb clear, -T5620 longname, -Tunknown cols,
    -TXTERM cols, -T../x/xterm cols, -T. cols, -Tatt4410 pfx 1 42, -Txterm-direct setaf 16711680, -Txterm-direct colors, bold init,
    setaf sgr0, setab bold, sgr reset, cup lines 2, cup 0,0, sgr o, setaf 082, cup 08 3, setaf 1.5, cup 1 x, setaf x bold`;
  test.each(["", ...lines.split(/,\s+/)])("tput %s", (line) =>
    expect(outline(tput(line))).toEqual(outline(ncurses(line))),
  );

  test.each([
    [[""]],
    [["-T", "", "cols"]],
    [["cuf", " 5"]],
    [["Cs", "grün ✓"]],
    [["cup cm"]],
    [["setaf", ""]],
    [["cup", "0,", "0"]],
  ])("tput %j", (args) => {
    expect(outline(tput(args))).toEqual(outline(ncurses(args)));
  });

  test.each([
    ["upper-case variables last the run", "cuf=%gA%p1%+%PA%gA%d%ga%d%p1%Pa,", "cuf 1 cuf 2", {}],
    ["a generic flag is doubted", "gn, cup=x, clear=y,", "cup", {}],
    ["E3 is sent without clear", "E3=x,", "clear", {}],
    ["a field that is too wide is ignored", "cuf=%p1%10001d,", "cuf 5", {}],
    ["POSIXLY_CORRECT stops at an operand", "bold=b,", "bold -x", { POSIXLY_CORRECT: "1" }],
  ])("%s", (_, source, line, more) => {
    const env = { ...compiled(source), ...more };
    expect(outline(tput(line, { env }))).toEqual(outline(ncurses(line, { env })));
  });

  test("text that is not UTF-8 passes as bytes", () => {
    const [ours, theirs] = [ENGINE, NCURSES].map((program) =>
      run(["sh", "-c", `${program} Cs "$(printf '\\377\\351')"`]),
    );
    expect(ours).toEqual({ ...theirs, out: "\x1b]12;\xff\xe9\x07" });
  });
});

describe("unlike ncurses", () => {
  test.each([
    ["AF 1", RED],
    ["set_a_foreground 1", RED],
    ["setaf 1 0 0", RED],
    ["bold 1", BOLD],
    ["md -- normal", BOLD],
    ["co", "80\n"],
    ["cl", "\x1b[H\x1b[2J\x1b[3J"],
    ["clear_screen", "\x1b[H\x1b[2J\x1b[3J"],
    ["cup 1 bold", `\x1b[2;1H${BOLD}`],
    ["-Tpt100 flash", "\x1b$\x1b$P"],
    ["--term=vt52 --keep-scrollback clear", "\x1bH\x1bJ"],
    ["--term vt52 el", "\x1bK"],
    ["-V nope -Z", `bun-tput ${version}\n`],
  ])("tput %s", (line, out) => expect(tput(line)).toEqual(success(out)));

  test("the lowest number divided by -1 wraps", () => {
    expect(tput("-- cup -2147483648 -1", { env: compiled("cup=%p1%p2%/%d,") })).toEqual(success("-2147483648"));
  });

  test("-v warns, and changes nothing else", () => {
    expect(tput("-v cup 1")).toEqual({
      status: 0,
      out: "\x1b[2;1H",
      err: "tput: missing parameters: cup takes 2, and was given 1\n",
    });
    expect(tput("-v bold 1").err).toContain("surplus parameters");
    expect(tput("-v cup 1 2 bold").err).toBe("");
  });
});

describe("messages", () => {
  test.each([
    [["nope"], 4, "tput: unknown terminfo capability 'nope'\n"],
    [["setaff", "1"], 4, "tput: unknown terminfo capability 'setaff'\ndid you mean 'setaf'?\n"],
    [["--", "nope"], 4, "unknown terminfo capability 'nope'"],
    [["constructor"], 4, "unknown terminfo capability 'constructor'"],
    [["red"], 4, "did you mean 'setaf red'?"],
    [["bold\r"], 4, "carriage return"],
    [["setaf 1"], 4, "several words"],
    [["-Txterm-256colour", "bold"], 3, `tput: unknown terminal "xterm-256colour"\ndid you mean 'xterm-256color'?\n`],
    [["choose"], 4, "'tput --describe tput_choose' says"],
    [["--describe", "spin"], 4, "tput_spin is a shell function"],
    [["rows"], 4, "did you mean 'lines'?"],
    [["width"], 4, "did you mean 'cols'?"],
    [["Italic"], 4, "did you mean 'sitm'?"],
    [["doctor"], 4, "did you mean '--doctor'?"],
    [["titel"], 4, "did you mean 'title'?"],
    [["--timeout", "1s", "cursor"], 2, "--timeout takes a number of seconds"],
    [["--timeout=-1", "cursor"], 2, "--timeout takes a number of seconds"],
    [["cup", "-1", "2"], 2, "put -- before a negative number\nUsage:"],
    [["fit", "left", "9", "-a.txt"], 2, "if it is text for fit, put -- before it: tput -- fit ...\nUsage:"],
    [["textwidth", "--lsit"], 2, "put -- before it: tput -- textwidth"],
    [["bold", "title", "-1"], 2, "put -- before it: tput -- title"],
    [["link", "url", "- a"], 2, "put -- before it: tput -- link"],
    [["--lsit"], 2, "did you mean '--list'?"],
    [["--quiet=1", "bold"], 2, "takes no value"],
    [["--json", "bold"], 2, "--json goes with"],
    [["--soft", "bold"], 2, "--soft goes with reset"],
    [["--shell", "csh"], 2, "it knows bash, zsh, sh"],
    [["--describe"], 2, "needs a name"],
    [["--list", "--doctor"], 2, "cannot be used together"],
    [["--doctor", "-S"], 2, "--doctor and -S cannot be used together"],
    [["obld"], 4, "did you mean 'bold'?"],
    [["-Twezterm", "bold"], 3, "a built-in entry does not answer longname or -T"],
    [["--doctor", "now"], 2, "does not take 'now'"],
  ])("tput %j", (args, status, says) => {
    expect(tput(args)).toEqual({ status, out: "", err: expect.stringContaining(says) });
  });

  test.each([
    [["setaf", ""], "the parameter is empty"],
    [["setaf", "08"], "'08' is not a number or a colour, and counts as 0\na leading 0 means octal"],
    [["setaf", "1.5"], "whole number"],
    [["setaf", "gren"], "did you mean 'green'?"],
    [["setaf", "#12"], "#rgb or #rrggbb"],
    [["setaf", "sgr0"], "the first parameter is missing"],
    [["cup", "1", "x"], "cup: 'x' is not a number"],
  ])("-v explains %j, and changes nothing else", (args, says) => {
    expect(tput(["-v", ...args])).toEqual({ ...tput(args), status: 0, err: expect.stringContaining(says) });
  });

  test.each([undefined, ""])("TERM of %p", (TERM) => {
    expect(tput("bold", { env: { TERM } })).toEqual({
      status: 2,
      out: "",
      err: "tput: No value for $TERM and no -T specified\n",
    });
  });

  test("control characters are shown escaped, and other text as it is", () => {
    const word = "é\x1b]0;x\x07\u009b\u202e";
    const shown = utf8("é\\E]0;x^G\\302\\233\\342\\200\\256");
    for (const args of [[word], ["-T", word, "bold"], ["-v", "cup", word], [`--${word}`], ["--describe", word]]) {
      expect(tput(args).err).toContain(shown);
    }
  });
});

describe("--quiet", () => {
  test.each([undefined, "nope", "dumb", "unknown"])("with TERM of %p", (TERM) => {
    const quietly = (line) => tput(`-q ${line}`, { env: { TERM } });
    for (const line of [
      "setaf 1 sgr0",
      "setaf red",
      "setab #fff",
      "clear",
      "reset",
      "init",
      "Smulx 3",
      "Cs bold",
      "pfx 1 a",
      "cup 0,0",
      "sgr reset",
      "title bold",
    ]) {
      expect(quietly(line), line).toEqual(success(""));
    }
    expect(quietly("cols lines colors")).toEqual(success("80\n24\n-1\n"));
    expect(quietly("bce")).toEqual({ status: 1, out: "", err: "" });
    expect(quietly("setaf 1 blod")).toMatchObject({ status: 4, err: expect.stringContaining("'blod'") });
  });

  test("with a damaged entry, or -T", () => {
    expect(tput("-q bold", { env: holding(encode({ bold: "b" }).slice(0, 20)) })).toEqual(success(""));
    expect(tput("-q -Tnope lines")).toEqual(success("24\n"));
  });

  test("a script under set -e survives", () => {
    expect(run(["sh", "-ec", "red=$(tput -q setaf 1); echo ok$red"], { env: { TERM: undefined } })).toEqual(
      success("ok\n"),
    );
  });
});
