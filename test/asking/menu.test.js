// What a question shows on the screen.
import { describe, expect, test } from "bun:test";
import { DOWN, EACH_BUILD, HINTS, HOME, LEFT, onScreen, UP } from "../support/asking.js";
import { holds, utf8 } from "../support/run.js";
import { SHELLS } from "../support/shells.js";

/** The rows of these numbers, with one of them marked. */
const numbers = (first, last, marked) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${first + at === marked ? "›" : " "} ${first + at}`).join("\n");

describe.each(EACH_BUILD)("$label", (shell) => {
  test("a menu fills the window, and scrolls both ways", async () => {
    using screen = onScreen(shell, "tput_choose v Which $(seq 99)", { rows: 30 });
    for (const [keys, first, marked] of [
      ["", 1, 1],
      [DOWN.repeat(27), 2, 28],
      [UP.repeat(26), 2, 2],
      [UP, 1, 1],
      [UP, 73, 99],
    ]) {
      screen.type(keys);
      await screen.has(`Which\n${numbers(first, first + 26, marked)}\n${marked}/99, ${HINTS}`);
    }
  });

  test("a filter shows, narrows, and is cleared by Escape; ticks are signs", async () => {
    using screen = onScreen(shell, "tput_choose --many --default vim v Which git vim tmux", { cols: 80 });
    const hints = "ticked, ↑↓, Space ticks, Ctrl-A all, Enter ends, Esc";
    await screen.has(`Which\n› [ ] git\n  [x] vim\n  [ ] tmux\n1 ${hints} cancels, type to filter`);
    expect([screen.cursor(), ...[2, 3].map((row) => screen.cell(row, 6).getFgColor())]).toEqual(["hidden", 5, -1]);
    screen.type("T ");
    await screen.has(`Which T\n› [x] tmux\n  [ ] git\n2 ${hints} clears the filter`);
    expect(screen.cursor()).toBe("0 7");
    screen.type("k\r");
    await screen.has(`Which Tk\n  (nothing matches)\n2 ${hints} clears the filter`);
    screen.type("\x1b");
    await screen.has(/^Which\n› \[ \] git\n {2}\[x\] vim\n {2}\[x\] tmux\n/);
    screen.type("\r");
    await screen.has("Which vim, tmux");
  });

  test("nothing that the answer depends on is cut or erased", async () => {
    const question = "These go:\n  one\nThis disk has had no backup, and its data will be ERASED";
    const items = `${"deep/".repeat(9)}blue ${utf8("日本語".repeat(8))}!`;
    using screen = onScreen(shell, `printf 'Found 3'; tput_choose v '${question}' ${items}`, { cols: 40 });
    const top = "Found 3\nThese go:\n  one\nThis disk has had no backup, and its\ndata will be ERASED";
    const hints = `${HINTS.slice(0, 39)}…`;
    await screen.has(`${top}\n› ${"deep/".repeat(7)}dee\n  p/deep/blue\n  ${"日本語".repeat(6)}…\n${hints}`);
    screen.type(DOWN);
    await screen.has(`${top}\n  ${"deep/".repeat(7)}de…\n› ${"日本語".repeat(6)}日\n  本語日本語!\n${hints}`);
  });

  test("a marked item that needs the room pushes the others out", async () => {
    using screen = onScreen(shell, `tput_choose --default ${"x".repeat(50)} v Q a b ${"x".repeat(50)} c`, {
      cols: 20,
      rows: 6,
    });
    await screen.has(/^Q\n {2}b\n› x{18}\n {2}x{18}\n {2}x{14}\n↑↓[^\n]*$/);
  });

  test("an item's style ends with its row", async () => {
    using screen = onScreen(shell, `tput_choose v Which a "$(printf '\\033[4;31mopen')" after`);
    await screen.has(/filter$/);
    const isStyled = (row) => [Boolean(screen.cell(row, 2).isUnderline()), !screen.cell(row, 2).isFgDefault()];
    expect([isStyled(2), isStyled(3)]).toEqual([
      [true, true],
      [false, false],
    ]);
    screen.type(DOWN);
    await screen.has(/› open/);
    expect(isStyled(3)).toEqual([false, false]);
  });

  test("an answer shows its default and its cursor, and scrolls when it is taller than the window", async () => {
    using screen = onScreen(shell, "tput_input --default demo v Name", { cols: 20, rows: 3 });
    await screen.has("Name [demo]");
    screen.type(`a日b${LEFT}${LEFT}`);
    await screen.has("Name [demo] a日b");
    await holds(() => screen.cursor(), "0 13");
    screen.type("0123456789".repeat(7));
    await screen.has(/^(\d{20}\n){2}789日b$/);
    const last = screen.buffer.length - 1;
    expect([screen.cursor(), ...[2, 3, 5].map((at) => screen.cell(last, at).isInverse() > 0)]).toEqual([
      "hidden",
      false,
      true,
      false,
    ]);
    screen.type(HOME);
    await screen.has(/^Name \[demo\] a0123456\n\d{20}\n\d{20}$/);
    screen.type("\x1b");
    await screen.has("Name (cancelled)");
  });

  test("the default that is taken is left as if typed, and a wrong answer is asked again", async () => {
    using screen = onScreen(shell, "tput_confirm --default yes 'Two\nlines?'; tput_input --default demo v Name");
    await screen.has("Two\nlines? [Y/n]");
    screen.type("x\r\r");
    await screen.has(/demo\]$/);
    screen.type("\r");
    await screen.has("Two\nlines? [Y/n] x\nPlease answer y or n.\nlines? [Y/n] y\nName demo");
  });

  test("an empty question adds no space", async () => {
    using screen = onScreen(shell, "tput_input v ''; tput_choose v '' one");
    await holds(() => screen.received, /\?7h$/);
    screen.type("typed\r");
    await screen.has(/filter$/);
    screen.type("\r");
    await screen.has("typed\none");
  });

  test("for a screen reader a menu is a numbered list, and a line is edited in place", async () => {
    const script = "tput_choose --default b v Which a b; tput_input v Name";
    using screen = onScreen(shell, script, { env: { ACCESSIBLE: "1" } });
    const list = "Which\n  1) a\n  2) b\nType 1 to 2: [2]";
    await screen.has(list);
    screen.type("\r");
    for (const [keys, line, cursor] of [
      ["", "Name", "5 5"],
      ["a日bc", "Name a日bc", "5 10"],
      [`${LEFT}${LEFT}\x7f`, "Name abc", "5 6"],
      [`${HOME}é`, "Name éabc", "5 6"],
    ]) {
      screen.type(keys);
      await screen.has(`${list} 2\nWhich b\n${line}`);
      expect(screen.cursor()).toBe(cursor);
    }
  });
});

const ACCESSIBLE = { env: { ACCESSIBLE: "1" } };
const LONG = "word ".repeat(14).trim();

test.each([
  ["tput_choose v Which a b", "\x1b", "Which (cancelled)"],
  ["tput_choose --many v Which a b", "\r", "Which (none)"],
  ["tput_input --secret v 'Your\ntoken'", "ae\u0301", "Your\ntoken **"],
  ["tput_choose v 'One\nTwo\nWhich' $(seq 99)", "", `One\nTwo\nWhich\n${numbers(1, 7, 1)}\n1/99, ${HINTS}`],
  ["tput_choose v Which a bc", "b", "› bc", { rows: 1 }],
  [`tput_confirm '${LONG}'`, "y", /^(word ){3}word\n.*word\n> \[y\/N\] y$/s, { cols: 20, rows: 4 }],
  ["tput_confirm Sure", "x\ry", "Sure [y/N] x\nPlease answer y or n.\nSure [y/N] y", ACCESSIBLE],
  // Here Ctrl-Z stops nothing, so it is as if `fg` had followed.
  ["tput_input v 'Your\nname'", "a\x1a", /Your\nname a$/, ACCESSIBLE],
])("%s, after %j", async (call, keys, wanted, window = {}) => {
  using screen = onScreen(SHELLS[2], `${call} || :`, window);
  await screen.has(/\S/);
  screen.type(keys);
  await screen.has(wanted);
  if (window.rows === 1) expect(screen.cursor()).toBe("hidden");
});
