// What the portable file compiles in must leave the same screen as each terminal's own entry.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { Terminal } from "@xterm/headless";
import { parse } from "../../src/terminfo/program";
import { installedEntry } from "../support/entries.js";
import { engineResults, resultsIn, through, transcript } from "../support/oracle.js";
import { ROOT, success, utf8 } from "../support/run.js";
import { sourced } from "../support/shells.js";
import { PORTABLE_ALONE } from "../support/subjects.js";

const DASH = PORTABLE_ALONE[2];

/** At least one for each pattern of each family. */
const TYPES =
  `xterm xterm-256color xterm-16color xterm-direct xterm-direct16 xterm-direct256 xterm-kitty xterm-ghostty alacritty foot wezterm contour rio xterm-rio
  mintty ms-terminal screen screen-256color tmux tmux-256color rxvt rxvt-256color rxvt-unicode rxvt-unicode-256color
  putty putty-256color linux konsole konsole-256color vte-256color st st-256color mrxvt-256color
  hterm-256color`.split(/\s+/);

const UNDOES = {
  sgr0: "bold setaf 1 smul",
  op: "setaf 1 setab 2",
  ritm: "sitm",
  rmul: "smul",
  rmso: "smso",
  rmxx: "smxx",
  rc: "sc home",
  cnorm: "civis",
  rmcup: "smcup",
  smam: "rmam",
};
/** ncurses 6.6 gives these terminals more than the installed database does. They are held to xterm's strings. */
const NEWER = { tmux: "ech", "xterm-kitty": "blink", konsole: "ich E3 clear", vte: "E3 clear" };
/** A name that is known only by its ending is not trusted to clear its scrollback. */
const CAUTIOUS = { hterm: "E3 clear" };
const isListed = (table, TERM, call) =>
  Object.entries(table).some(
    ([start, names]) => TERM.startsWith(start) && names.split(" ").includes(call.split(" ")[0]),
  );

const COLOURS = ["0", "7", "red", "default", "bright-blue", "'#ff8700'", "'#303030'"];

const XTERM = installedEntry("xterm-256color");

/** The strings that docs/portable.md lists. */
const NAMES = [...readFileSync(`${ROOT}/docs/portable.md`, "utf8").matchAll(/^\| [a-z ]+\| `(\w+(?: \w+){4,})`/gm)]
  .flatMap(([, names]) => names.split(" "))
  .filter((name) => name !== "colors");

function callsOf(name) {
  if (name.startsWith("seta")) return COLOURS.map((colour) => `${name} ${colour}`);
  const parameters = ["2", "4"].slice(0, parse(XTERM.string(name)).kinds.length);
  return [[UNDOES[name] ?? [], name, parameters].flat().join(" ")];
}

const CALLS = NAMES.flatMap(callsOf);
const SIZE = { cols: 12, rows: 7 };
const FILLED = `${Array.from({ length: 9 }, (_, row) => `${row}abcdefghij`).join("\r\n")}\x1b[4;6H`;
const LOOKS = "Bold Dim Italic Underline Blink Inverse Invisible Strikethrough".split(" ");

function cellOf(cell) {
  // Some entries send the first 16 colours as they send the others.
  const colours = [cell.isFgRGB(), cell.getFgColor(), cell.isBgRGB(), cell.getBgColor()];
  return `${cell.getChars() || " "}${LOOKS.filter((look) => cell[`is${look}`]()).join("")}${colours}`;
}

const screens = new Map();

/** All that can be seen after the bytes, and after text that then shows the attributes, the wrapping and the scrolling. */
async function screenAfter(sent) {
  // kitty's own entry, where that is installed, leaves out a field that only xterm.js insists on.
  const bytes = sent.replace(/8:2:(?=\d)/, "$&:");
  if (screens.has(bytes)) return screens.get(bytes);
  const terminal = new Terminal({ ...SIZE, allowProposedApi: true, logLevel: "off" });
  let bells = 0;
  terminal.onBell(() => bells++);
  await new Promise((done) => terminal.write(Buffer.from(`${FILLED}${bytes}0123456789XYZ\n\n\n\n\n!`, "latin1"), done));
  const { active } = terminal.buffer;
  const rows = Array.from({ length: active.length }, (_, y) =>
    Array.from({ length: SIZE.cols }, (__, x) => cellOf(active.getLine(y).getCell(x))).join(" "),
  );
  const isHidden = terminal._core.coreService.isCursorHidden;
  screens.set(bytes, Bun.hash(JSON.stringify([rows, active.type, active.cursorX, active.cursorY, isHidden, bells])));
  return screens.get(bytes);
}

const portableResults = (calls, env) =>
  resultsIn(sourced(DASH, transcript(calls, through("tput_run")), { env }), calls);

test("every pattern of every ANSI family has a terminal here", () => {
  const source = readFileSync(`${ROOT}/src/shell/portable/terminals.sh`, "utf8");
  const arms = source.slice(source.indexOf("*kitty*"), source.indexOf("    *) "));
  const patterns = [...arms.matchAll(/^ *([^=\n]+)\)/gm)].flatMap(([, list]) => list.split(" | "));
  expect([patterns.length > 20, NAMES.length]).toEqual([true, 57]);
  expect(patterns.filter((pattern) => !TYPES.some((type) => new Bun.Glob(pattern).match(type)))).toEqual([]);
});

test.each(TYPES)("%s", async (TERM) => {
  const large = /direct|256/.test(TERM) ? ["setaf 12", "setaf 200"] : [];
  const calls = [...CALLS, ...large, "colors"].filter((call) => !isListed(CAUTIOUS, TERM, call));
  const ours = portableResults(calls, { TERM });
  const own = engineResults(
    calls.map((call) => (isListed(NEWER, TERM, call) ? `-Txterm ${call}` : call)),
    { TERM },
  );
  const differing = [];
  for (const [index, { call, status, out }] of own.entries()) {
    // To an entry, an extension that it lacks is an unknown name, with status 4. Here it is absent, with 1.
    const same =
      Math.min(status, 1) === ours[index].status && (await screenAfter(out)) === (await screenAfter(ours[index].out));
    if (!same) differing.push({ call, own: [status, out], ours: [ours[index].status, ours[index].out] });
  }
  expect(differing).toEqual([]);
});

test("sgr0 ends each entry's line drawing, and cnorm does all that the entry's does", () => {
  const names = [...TYPES, "screen.xterm-256color", "screen.linux", "gnome-256color", "mlterm-256color"];
  const missing = names.flatMap((TERM) => {
    const [ours, own] = [portableResults(["sgr0", "cnorm"], { TERM }), engineResults(["rmacs", "cnorm"], { TERM })];
    const wanted = own.map(({ out }) => out.split("\x1b").filter(Boolean));
    return ours.flatMap(({ out }, at) => wanted[at].filter((part) => !out.includes(part)).map((part) => [TERM, part]));
  });
  expect(missing).toEqual([]);
});

describe.each(PORTABLE_ALONE)("$label", (shell) => {
  test("it gives dash's bytes", () => {
    const script = ["xterm-256color", "screen", "xterm-direct"]
      .map((TERM) => `TERM=${TERM}\n${transcript(CALLS, through("tput_run"))}`)
      .join("\n");
    expect(sourced(shell, script)).toEqual(sourced(DASH, script));
  });

  test.each([
    ["screen-256color", "tput_run -q sitm ritm; tput_style v='italic bold'; printf %s $v", "\x1b[1m"],
    ["linux", "tput_run setaf 200 setaf orange setab 9 colors", "\x1b[33m8\n"],
    ["rxvt-unicode", "tput_run setaf '#ff1010' setab 80 setab 88", "\x1b[38;5;64m\x1b[48;5;80m"],
    ["gnome-256color", "tput_run setaf 200 setaf default", "\x1b[38;5;200m\x1b[39m"],
    ["xterm", "tput_run cup 1 x", "\x1b[2;1H"],
    ["xterm", utf8("tput_run fit left 2 '\x1b]8;;é\x07a\x1b]8;;\u009b\x07'"), utf8("\x1b]8;;é\x07a ")],
    ["xterm", "COLORTERM=truecolor tput_run setaf '#010203'", "\x1b[38;2;1;2;3m"],
  ])("on %s, %s", (TERM, script, out) => {
    expect(sourced(shell, script, { env: { TERM, FORCE_COLOR: "1" } })).toEqual(success(out));
  });
});
