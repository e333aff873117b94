// examples/bricks.sh, in a real terminal.
import { describe, expect, test } from "bun:test";
import { EXAMPLE_SUBJECTS, inTmux, TIDY } from "../support/examples.js";

describe.each(EXAMPLE_SUBJECTS)("$label", ({ example }) => {
  const playing = (lines = 14) => inTmux(example("bricks.sh"), { cols: 40, lines });

  test("the bat is steered, the game pauses and follows a resize, and q quits", async () => {
    using tmux = playing();
    await tmux.shows(/^score 0, balls 3\n.*\n( +#){10}\n/);
    tmux.type(" ", "Left");
    const paused = await tmux.shows(/paused\n.*\n={10}$/s);
    await Bun.sleep(200);
    expect(tmux.screen()).toBe(paused);
    tmux.call("resize-window", "-x", "60", "-y", "20");
    tmux.type("", "Right");
    await tmux.shows(/^(.*\n){19} {49}={10}$/);
    tmux.type("q");
    expect(await tmux.shows(/ended/)).toMatch(/^You knocked down \d+ of 40.\nended 0$/);
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test("the ball knocks a brick down, and Ctrl-C tidies up", async () => {
    using tmux = playing();
    await tmux.shows(/^score [1-9]/);
    tmux.type("", "C-c");
    await tmux.shows(/ended 130/);
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test("a window that is too small is named", async () => {
    using tmux = playing(8);
    expect(await tmux.shows(/ended/)).toBe("The window is too small.\nended 1");
  });
});
