import { expect, test } from "bun:test";
import { COLOUR_NAMES } from "../../src/terminfo/colour";
import { allColourNames, parseAnyColour } from "../../src/terminfo/css-colours";
import { compiled } from "../support/entries.js";
import { seeded, success, tput } from "../support/run.js";
import { halfFor, runScript, SHELLS, savedAlone } from "../support/shells.js";

const INDEXED = "colors#256, setaf=i%p1%d, setab=b%p1%d,";

test.each([
  ["xterm-256color", "red", "\x1b[31m"],
  ["xterm-256color", "Bright-RED", "\x1b[91m"],
  ["xterm-256color", "#ff8700", "\x1b[38;5;208m"],
  ["xterm-256color", "#808080", "\x1b[38;5;244m"],
  ["xterm-256color", "#000", "\x1b[38;5;16m"],
  ["xterm-256color", "#FFF", "\x1b[38;5;231m"],
  ["xterm-256color", "orange", "\x1b[38;5;214m"],
  ["xterm-256color", "Grey", "\x1b[38;5;244m"],
  ["xterm-direct", "rebeccapurple", "\x1b[38:2::102:51:153m"],
  ["xterm-256color", "DEFAULT", "\x1b[39m"],
  ["xterm-256color", "transparent", "\x1b[30m"],
  ["xterm-88color", "#f00", "\x1b[38;5;64m"],
  ["xterm-88color", "#5c5c5c", "\x1b[38;5;81m"],
  ["xterm-16color", "#f00", "\x1b[91m"],
  ["xterm", "#f00", "\x1b[31m"],
  ["xterm", "bright-green", "\x1b[32m"],
  ["xterm-direct", "#ff8700", "\x1b[38:2::255:135:0m"],
  ["xterm-direct", "#000001", "\x1b[38:2::0:0:1m"],
  ["xterm-direct", "red", "\x1b[31m"],
  ["xterm-direct", "bright-red", "\x1b[38:2::255:0:0m"],
  ["xterm-direct256", "bright-red", "\x1b[91m"],
  ["xterm-direct256", "#00f", "\x1b[38:2::0:0:255m"],
])("on %s, %s", (term, colour, out) => expect(tput(["-T", term, "setaf", colour])).toEqual(success(out)));

test("each CSS name has the value that Bun gives it", () => {
  const names = allColourNames().slice([...COLOUR_NAMES, "default"].length);
  expect(names).toHaveLength(140);
  for (const name of names) expect(parseAnyColour(name), name).toEqual(Bun.color(name, "[rgb]"));
});

test("an entry or COLORTERM can promise 24 bits; numbers are never adapted", () => {
  const env = { COLORTERM: "24bit" };
  expect(tput("setab #ff8700 setaf 1", { env })).toEqual(success("\x1b[48;2;255;135;0m\x1b[31m"));
  expect(tput("-Txterm setaf #f00", { env })).toEqual(success("\x1b[31m"));
  expect(tput("setaf #f00", { env: { ...env, TERM: "vt100" } })).toEqual({ status: 1, out: "", err: "" });
  expect(tput("setaf #102030", { env: compiled(`${INDEXED} Tc,`) })).toEqual(success("\x1b[38;2;16;32;48m"));
  expect(tput("setaf #102030 9", { env: compiled(`${INDEXED} setrgbf=%p1%d/%p2%d/%p3%d,`) })).toEqual(
    success("16/32/48"),
  );
});

test("default is ANSI's where the entry is, and otherwise the entry's own pair", () => {
  expect(tput("setab default")).toEqual(success("\x1b[49m"));
  expect(tput("setaf default", { env: compiled(`${INDEXED} op=both,`) })).toEqual(success("both"));
  expect(tput("-Tvt100 setaf default")).toEqual({ status: 1, out: "", err: "" });
});

test("every name of CSS has a value", () => {
  expect(allColourNames()).toHaveLength(16 + 1 + 140);
  expect(
    tput("-vS", {
      input: allColourNames()
        .map((name) => `setaf ${name}\n`)
        .join(""),
    }).err,
  ).toBe("");
});

const random = seeded("colours");
const hex = (value) => value.toString(16).padStart(2, "0");
const COLOURS = [
  ...allColourNames(),
  "DarkOrange",
  "nocolour",
  "BRIGHT-Blue",
  "#aBc",
  ...Array.from({ length: 256 }, (_, level) => `#${hex(level).repeat(3)}`),
  ...Array.from({ length: 300 }, () => `#${hex(random(256))}${hex(random(256))}${hex(random(256))}`),
];

const PALETTES = [
  ...["xterm", "xterm-16color", "xterm-88color", "xterm-256color", "xterm-direct", "vt100"].map((TERM) => ({ TERM })),
  { TERM: "xterm-256color", COLORTERM: "truecolor" },
];

test.each(PALETTES)("the helpers fit colours as the executable does: %j", (env) => {
  const calls = COLOURS.map((colour, index) => [index % 2 ? "setaf" : "setab", colour, "cr"]);
  const expected = tput("-qS", { env, input: calls.map((call) => call.join(" ")).join("\n") });
  const script = calls.map(([name, colour]) => `tput_run -q ${name} '${colour}' cr`).join("\n");
  for (const shell of SHELLS.filter((shell) => halfFor(shell, PALETTES).includes(env))) {
    const saved = savedAlone(shell.dialect, env);
    expect(
      runScript(shell, `set -eu; . ${saved}\n${script}`, { env: { ...env, PATH: "/nonexistent" } }),
      shell.name,
    ).toEqual(expected);
  }
});
