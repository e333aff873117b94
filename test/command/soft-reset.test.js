import { expect, test } from "bun:test";
import { Terminal } from "@xterm/headless";
import { Pty } from "../support/pty.js";
import { folder, run, tput } from "../support/run.js";
import { Tmux } from "../support/tmux.js";

const HISTORY = Array.from({ length: 40 }, (_, line) => `line ${line}\r\n`).join("");
/** Leaves a saved cursor position at the top, where a careless reset would jump to. */
const EARLIER_PROGRAM = "\x1b[?1049h\x1b[?1049l";
const MESS =
  "\x1b7\x1b[3;9r\x1b8\x1b[?25l\x1b[?7l\x1b[?1h\x1b=\x1b[4h\x1b[?1003h\x1b[?1006h\x1b[?1004h\x1b[?2004h\x1b[1;7;31m\x1b(0";
const STARTS = [
  ["main", `${EARLIER_PROGRAM}${HISTORY}$ ${MESS}`],
  ["alternate", `${EARLIER_PROGRAM}${HISTORY}$ \x1b[?1049h\x1b[5;5Heditor${MESS}`],
];

function softReset(env) {
  using pty = new Pty("raw -echo -iexten echoprt rows 24 cols 80");
  const { out } = tput("--soft reset", { env, stdin: pty.fd });
  expect(pty.cooked).toBe(true);
  expect(pty.stty("-a")).toMatch(/\siexten\s.*\s-echoprt\s/s);
  return out;
}

async function emulate(bytes) {
  const terminal = new Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  await new Promise((done) => terminal.write(bytes, done));
  const { type, cursorX, cursorY, length } = terminal.buffer.active;
  const lines = Array.from({ length }, (_, row) => terminal.buffer.active.getLine(row));
  const plain = lines.every((line) => line.getCell(2).isAttributeDefault());
  const text = lines.map((line) => line.translateToString(true));
  return {
    type,
    cursorX,
    cursorY,
    text,
    plain,
    modes: terminal.modes,
    hidden: terminal._core.coreService.isCursorHidden,
  };
}

test.each(STARTS)("xterm.js, from the %s screen, is as if nothing had happened", async (_, start) => {
  const after = `qx${"y".repeat(100)}\r\n${HISTORY}end`;
  const untouched = await emulate(`${HISTORY}$ ${after}`);
  expect(await emulate(start + after)).not.toEqual(untouched);
  expect(await emulate(start + softReset() + after)).toEqual(untouched);
});

test.each(STARTS)("tmux, from the %s screen, is as if nothing had happened", async (_, start) => {
  const observe = async (bytes, command) => {
    const script = `stty raw -echo; cat ${folder({ bytes })}/bytes; ${command}; printf 'qx\\nend'; sleep 60`;
    using tmux = new Tmux(["sh", "-c", script]);
    await tmux.shows(/end/);
    const flags =
      "alternate_on cursor_flag cursor_x cursor_y insert_flag keypad_cursor_flag keypad_flag mouse_any_flag mouse_sgr_flag";
    return {
      text: tmux.screen("-e", "-S", "-"),
      ...tmux.format(...flags.split(" "), "scroll_region_upper", "scroll_region_lower", "wrap_flag"),
    };
  };
  expect(await observe(start, "tput --soft reset")).toEqual(await observe(`${HISTORY}$ `, "stty sane"));
});

test("kitty's keyboard modes are ended on both screens", () => {
  expect(
    softReset()
      .split("\x1b[?1049l")
      .map((part) => part.includes("\x1b[=0;1u")),
  ).toEqual([true, true]);
});

test("every report that a program can leave on is turned off", () => {
  const off = [...softReset().matchAll(/\[\?(\d+)l/g)].map(([, mode]) => Number(mode));
  expect(off).toEqual(expect.arrayContaining([1, 9, 1000, 1002, 1003, 1004, 1006, 2004, 2026, 2031, 2048]));
});

test("in xterm, the user's palette stays", () => {
  const cwd = folder();
  const ask = "printf '\\033]4;1;?\\007'; IFS= read -r -d $'\\a' -t 20 reply; echo \"${reply##*;}\" >>answers";
  const script = `stty -echo; printf '\\033]4;1;#123456\\007'; tput --soft reset; stty -echo; ${ask}; printf '\\033[!p'; ${ask}`;
  run(["xvfb-run", "-a", "xterm", "-e", "bash", "-c", script], { cwd });
  // The second answer shows that this xterm would have lost it to DECSTR.
  expect(run(["cat", "answers"], { cwd }).out).toBe("rgb:1212/3434/5656\nrgb:cdcd/0000/0000\n");
});

test("an entry that is not ANSI gets only its own capabilities", () => {
  expect(softReset({ TERM: "vt52" })).toBe("\x1b>\x1bG");
  expect(softReset({ TERM: "dumb" })).toBe("");
});

test("with an unknown terminal it still repairs line editing", () => {
  using pty = new Pty("raw -echo -iexten");
  expect(tput("--soft reset", { env: { TERM: "nope" }, stdin: pty.fd }).status).toBe(3);
  expect(pty.stty("-a")).toMatch(/\sicanon iexten\s/);
});
