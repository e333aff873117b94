import { expect, test } from "bun:test";
import { PUBLIC_OPTIONS } from "../../src/session/options";
import { COLOUR_VARIABLES } from "../support/colour-variables.js";
import { compiled, encode, entryBytes, holding } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, folder, run, success, TPUT, tput, words } from "../support/run.js";
import { Tmux } from "../support/tmux.js";

const json = (line, options) => JSON.parse(tput(`${line} --json`, options).out);
const SCREENS = ["--help", "--list cursor", "--describe sgr", "--terminals vt10", "--doctor", "--palette"];

async function onTerminal(line, env) {
  using pty = new Pty();
  const { status, shown } = await pty.run([ENGINE, "--timeout=0", ...words(line)], { env, stdout: pty.fd });
  expect(status).toBe(0);
  // --doctor sends the terminal two queries.
  return shown.replaceAll("\x1b[>q\x1b[6n", "").replaceAll("\x1b]10;?\x07\x1b]11;?\x07\x1b[6n", "");
}

test("--help names every option", () => {
  const { status, out } = tput("--help", { env: { TERM: undefined } });
  expect(status).toBe(0);
  for (const { long, summary } of PUBLIC_OPTIONS)
    expect(out).toMatch(new RegExp(`--${long}\\b.* ${RegExp.escape(summary)}\n`));
});

test("--list leads from a word to the capability", () => {
  expect(tput("--list cursor").out).toMatch(/^civis +\\E\[\?25l +hide the cursor\n(.*\n)*cnorm .* show the cursor/m);
  expect(json("--list=color").map(({ name }) => name)).toContain("op");
  expect(json("--list -Tdumb").map(({ name }) => name)).toEqual(["am", "bel", "cols", "cr", "cud1", "ind", "lines"]);
  expect(tput("--list zzz")).toEqual({
    status: 0,
    out: "",
    err: "tput: no capability of this terminal matches 'zzz'\n",
  });
});

test.each([
  ["strike", "smxx"],
  ["clear line", "el"],
  ["cursor hide", "civis"],
  ["hide cursor", "civis"],
  ["arrow", "kcuu1"],
  ["fg", "setaf"],
  ["Italics off", "ritm"],
])("--list finds '%s', as one argument or several, among few others", (line, name) => {
  const names = json(`--list ${line}`).map((found) => found.name);
  expect(names).toContain(name);
  expect(names.length).toBeLessThan(line === "arrow" ? 50 : 12);
  expect(tput(["--list", line]).out).toBe(tput(`--list ${line}`).out);
});

test("a key's capability points to the command that reads keys", () => {
  expect(["kcuu1", "cuu1"].map((name) => tput(`--describe ${name}`).out.includes("'tput key'"))).toEqual([true, false]);
});

test("--doctor lists the places that do not exist only with -v, or when it found nothing", () => {
  const lists = (line, env) => tput(line, { env }).out.includes("/home/linuxbrew");
  expect([lists("--doctor"), lists("-v --doctor"), lists("--doctor", { TERM: "nope" })]).toEqual([false, true, true]);
});

test("--palette writes each colour's name in the terminal's own colours", async () => {
  const shown = await onTerminal("--palette");
  for (const name of ["black", "bright-white"]) expect(shown).toContain(`\x1b[39;49m ${name}`);
});

test("--describe takes any name, and gives these fields", () => {
  expect(json("--describe cm")).toEqual({
    name: "cup",
    termcap: "cm",
    longName: "cursor_address",
    type: "string",
    extended: false,
    summary: "move the cursor to a row and column, from 0",
    parameters: ["row", "column"],
    value: "\\E[%i%p1%d;%p2%dH",
    example: "tput cup 5 10",
  });
  expect(json("--describe Sync")).toMatchObject({ extended: true, value: null });
  expect(json("--describe reset")).toMatchObject({ type: "command" });
  expect(tput("--describe civs")).toMatchObject({ status: 4, err: expect.stringContaining("did you mean 'civis'?") });
});

test("--describe knows each helper, on any terminal, and its name can be completed", () => {
  expect(json("--describe tput_with")).toMatchObject({ type: "helper", parameters: ["MODE...", "--", "COMMAND..."] });
  expect(tput("--describe tput_choose", { env: { TERM: undefined } })).toEqual(
    success(
      expect.stringMatching(
        /^tput_choose \[--default ITEM\]\.\.\. .* ITEM\.\.\.\n\nShow a menu.*\n\n {2}tput_choose target /s,
      ),
    ),
  );
  expect(tput("--complete -- --describe tput_ch").out).toStartWith("tput_choose\t");
});

test("every example runs", () => {
  const names = json("--list").flatMap(({ name }) => (/^k(?!f1$)/.test(name) ? [] : name));
  const examples = names.map((name) => json(`--describe ${name}`).example.replaceAll("sleep 2", ":"));
  expect(run(["sh", "-ec", examples.join("\n")])).toMatchObject({ status: 0, err: "" });
});

test("--terminals lists entries in macOS's folders, which have two hex digits for a name", () => {
  const TERMINFO = folder({ "7a/zz-mac": entryBytes("vt52"), "other/zz-not": entryBytes("vt52") });
  expect(json("--terminals zz-", { env: { TERMINFO } }).map(({ name }) => name)).toEqual(["zz-mac"]);
});

test("--terminals lists the database and the built-in names", () => {
  expect(json("--terminals vt100")).toContainEqual({
    name: "vt100",
    longName: "DEC VT100 (w/advanced video)",
    builtin: false,
  });
  expect(json("--terminals xterm-ghostty")).toEqual([{ name: "xterm-ghostty", longName: "Ghostty", builtin: true }]);
  expect(json("--terminals test", { env: compiled("am,") })).toContainEqual({
    name: "mine",
    longName: "a test entry",
    builtin: false,
  });
});

test("--doctor reports a healthy terminal", () => {
  using pty = new Pty();
  expect(json("--doctor --timeout 0", { stdin: pty.fd, env: { COLORTERM: "truecolor" } })).toEqual({
    term: "xterm-256color",
    entry: { longName: "xterm with 256 colors", file: "/lib/terminfo/x/xterm-256color", builtin: null },
    searched: expect.arrayContaining([{ path: "/lib/terminfo", exists: true }]),
    cols: { value: 100, source: "window" },
    lines: { value: 40, source: "window" },
    colors: 256,
    truecolor: true,
    emulator: null,
    theme: null,
    front: expect.stringMatching(/^(native|script)$/),
    problems: [],
  });
});

test.each([
  [{ TERM: undefined }, /TERM is not set.*export TERM=/s],
  [{ TERM: "xtrem" }, /did you mean 'xterm'.*tput --export-entry \| ssh/s],
  [{ TERM: "xterm-ghostty" }, /made from xterm-256color.*tput --export-entry \| sh/s],
  [{ TERM: "unknown" }, /generic/],
  [{ TERM: "dumb" }, /cannot move the cursor/],
  [{ COLUMNS: "7" }, /COLUMNS is 7, but the window has 100.*unset COLUMNS/s],
  [holding("junk"), /cannot use .*m\/mine.*tic -x/s],
])("--doctor gives the fix (%#)", (env, says) => {
  using pty = new Pty();
  expect(tput("--doctor --timeout 0", { env, stdin: pty.fd })).toEqual({
    status: 0,
    out: expect.stringMatching(says),
    err: "",
  });
});

test.each(SCREENS)("%s is coloured as the helpers' styles are", async (line) => {
  const isColoured = (text) => text.includes("\x1b[");
  // One rule serves every page, so only the help, which has a library's lines in it, gets every case.
  for (const [env, ...wanted] of COLOUR_VARIABLES.filter(
    (_, index) => line === "--help" || [0, 1, 5].includes(index),
  )) {
    expect([await onTerminal(line, env), tput(line, { env }).out].map(isColoured), JSON.stringify(env)).toEqual(wanted);
  }
});

test("forced colour reaches the help's options where there is no TERM, as in CI", () => {
  const { out } = tput("--help", { env: { TERM: undefined, FORCE_COLOR: "1", CI: "1" } });
  expect(out).toContain("\x1b[36m-q, --quiet\x1b[39m");
});

test("nothing from an entry is sent to the terminal", async () => {
  const env = {
    ...holding(encode({ bold: "\x1b]0;x\x07\x9b", "X\x1b": "v" }).replace("test", "\x1b[2J")),
    NO_COLOR: "1",
  };
  for (const line of ["--list", "--describe bold", "--terminals mine", "--doctor", "--shell sh"]) {
    expect((await onTerminal(line, env)).replaceAll("\r\n", ""), line).toMatch(/^[ -~]+$/);
  }
});

test.each([80, 40])("every screen fits %d columns", async (cols) => {
  for (const line of SCREENS) {
    using tmux = new Tmux(["sh", "-c", '"$@"; echo end; sleep 60', "sh", TPUT, ...words(line)], { cols, lines: 120 });
    await tmux.shows(/^end$/m);
    // Paths and commands to paste are never broken.
    const overflowing = tmux
      .screen("-J")
      .split("\n")
      .filter((row) => row.trimEnd().length > cols && !/^ +(\/|tput |\S+$)/.test(row));
    expect(overflowing, line).toEqual([]);
  }
});

test("--palette draws each colour of the terminal once", async () => {
  const backgrounds = async (line) => (await onTerminal(line)).match(/\[(4[0-7]|10[0-7]|48;5;\d+)m/g)?.length ?? 0;
  expect(
    await Promise.all(
      ["xterm-256color", "xterm-88color", "xterm", "vt100"].map((term) => backgrounds(`--palette -T${term}`)),
    ),
  ).toEqual([256, 88, 8, 0]);
  expect(await onTerminal("--palette -Txterm-direct")).toContain("[48:2::255:64:64m");
});

test("--list puts numbered names in the order of their numbers", () => {
  expect(
    json("--list kf")
      .map(({ name }) => name)
      .slice(0, 3),
  ).toEqual(["kf1", "kf2", "kf3"]);
});

test("--help has the everyday part on its first screen", () => {
  const first = tput("--help").out.split("\n", 24).join("\n");
  for (const word of ["setaf", "cols", "--list", "--term", "--quiet"]) expect(first).toContain(word);
  expect(first).not.toContain("--completions");
});
