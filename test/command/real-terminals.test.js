// Queries and keys in tmux, GNU screen and xterm.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { folder, run, waitUntil } from "../support/run.js";
import { Tmux } from "../support/tmux.js";

/** Ends by listing whatever was left for the shell to read. */
const SCRIPT = `exec >answers
  tput cup 3 7 >&2; tput --timeout 20 cursor
  size=$(stty size); stty rows 5 cols 5; tput --timeout 20 resize; [ "$(stty size)" = "$size" ] && echo resized
  for query in emulator background foreground theme; do tput --timeout 20 $query || echo none; done
  stty -icanon min 0 time 5; echo "left: $(cat)"; : >done`;

function answersIn(terminal) {
  const cwd = folder({ script: SCRIPT });
  run(terminal(["sh", "script"]), { cwd, env: { SCREENDIR: folder() } });
  return readFileSync(`${cwd}/answers`, "latin1");
}

test("xterm", () => {
  const answers = answersIn((argv) => ["xvfb-run", "-a", "xterm", "-bg", "#fdf6e3", "-fg", "#102030", "-e", ...argv]);
  expect(answers).toMatch(/^3 7\nresized\nXTerm \d+\n#fdf6e3\n#102030\nlight\nleft: \n$/);
});

test("GNU screen", () => {
  const answers = answersIn((argv) => ["screen", "-c", "/dev/null", "-D", "-m", ...argv]);
  expect(answers).toBe("3 7\nresized\nnone\nnone\nnone\nnone\nleft: \n");
});

test("tmux", async () => {
  const cwd = folder({ script: SCRIPT });
  using tmux = new Tmux(["sh", "-c", `read -r go; cd ${cwd}; sh script; tput title 'a; é'; echo ended; sleep 60`]);
  tmux.call("set", "-g", "window-style", "bg=#102030,fg=#eeeeee");
  tmux.type("", "Enter");
  await tmux.shows(/ended/);
  expect(readFileSync(`${cwd}/answers`, "latin1")).toMatch(
    /^3 7\nresized\ntmux \d\S+\n#102030\n#eeeeee\ndark\nleft: \n$/,
  );
  expect(tmux.call("display-message", "-p", "#{pane_title}")).toBe("a; \xc3\xa9\n");
});

test.each(["rmkx", "smkx"])("keys in tmux, after %s", async (mode) => {
  const keys = {
    Up: "up",
    "C-S-Left": "ctrl-shift-left",
    Home: "home",
    End: "end",
    NPage: "page-down",
    DC: "delete",
    BTab: "shift-tab",
    F1: "f1",
    F12: "f12",
    "M-x": "alt-x",
    BSpace: "backspace",
    Enter: "enter",
    Escape: "escape",
  };
  using tmux = new Tmux(["sh", "-c", `stty -echo -icanon; tput ${mode}; echo ready; while tput key; do :; done`]);
  await tmux.shows(/ready/);
  tmux.type("", ...Object.keys(keys));
  expect(await tmux.shows(/escape/)).toBe(["ready", ...Object.values(keys)].join("\n"));
});

test("Ctrl-Z gives the shell a working terminal, and after fg the key is still awaited", async () => {
  using tmux = new Tmux(["PS1=>", "dash"]);
  const isRaw = () => tmux.stty("-a").includes("-icanon");
  tmux.type("tput key", "Enter");
  await waitUntil(isRaw);
  tmux.type("", "C-z");
  await tmux.shows(/Stopped.*\n>$/);
  expect(isRaw()).toBe(false);
  tmux.type("tput cursor; fg", "Enter");
  await tmux.shows(/^\d+ 0$/m);
  await waitUntil(isRaw);
  tmux.type("", "Down");
  await tmux.shows(/^down\n>$/m);
  expect(isRaw()).toBe(false);
});
