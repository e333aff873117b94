// examples/pick-file.sh, in a real terminal.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { EXAMPLE_SUBJECTS, EXAMPLES, inTmux, TIDY } from "../support/examples.js";
import { folder, utf8 } from "../support/run.js";
import { executable } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

const files = () => folder({ "a b.txt": "", "notes.md": "old\n", "src/main.c": "", "отчёт 报告": "" });
const EDITOR = executable('#!/bin/sh\nprintf "editing: "; read -r line; echo "$line" >"$1"\n');
const shown = (text) => new RegExp(utf8(text));

/** The example's own lines for a dotfile. */
const [FOR_BASH, FOR_ZSH] = readFileSync(`${EXAMPLES}/pick-file.sh`, "utf8").match(/pick\(\) .*/g);

describe.each(EXAMPLE_SUBJECTS)("$label", ({ name, argv, example }) => {
  const picking = (place) =>
    inTmux(`cd ${place}; file=$(${example("pick-file.sh")}) && echo "[$file]"`, { env: { EDITOR }, lines: 8 });

  test("it filters, opens a directory and prints a file", async () => {
    using tmux = picking(files());
    await tmux.shows(shown("^./\n> a b.txt\n  notes.md\n  src/\n  отчёт 报告\n"));
    tmux.type("ёт 报");
    await tmux.shows(shown("^./ ёт 报\n> отчёт 报告\n\n"));
    tmux.type("", "BSpace", "BSpace", "BSpace", "BSpace", "Down", "Down", "Enter");
    await tmux.shows(/^src\/\n> main.c\n\n/);
    tmux.type("", "Enter");
    expect(await tmux.shows(/ended/)).toBe("[src/main.c]\nended 0");
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test("it renames a file and edits it, and replaces none", async () => {
    const place = files();
    using tmux = picking(place);
    await tmux.shows(/> a b.txt/);
    const rename = async (typed, result) => {
      tmux.type("", "C-r");
      await tmux.isCooked();
      tmux.type(typed, "BSpace", "Enter");
      await tmux.shows(result);
    };
    await rename("notes.mdX", /notes.md is there already/);
    await rename("-new $nameX", /> -new \$name\n/);
    tmux.type("", "C-e");
    await tmux.shows(/^editing:$/);
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
    tmux.type("written", "Enter");
    await tmux.shows(/> -new \$name\n/);
    tmux.type("", "Escape");
    await tmux.shows(/ended 1$/);
    expect(readdirSync(place)).not.toContain("a b.txt");
    expect(["-new $name", "notes.md"].map((file) => readFileSync(`${place}/${file}`, "utf8"))).toEqual([
      "written\n",
      "old\n",
    ]);
  });

  test.each([
    ["a name", "C-r", /New name:/],
    ["the editor", "C-e", /editing:/],
  ])("Ctrl-C in %s leaves the terminal as it was", async (_, key, prompt) => {
    using tmux = picking(files());
    await tmux.shows(/> a b.txt/);
    tmux.type("", key);
    await tmux.shows(prompt);
    await tmux.isCooked();
    tmux.type("", "C-c");
    await tmux.shows(/ended 130/);
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test("on a key, it adds the name to the line, and after Ctrl-C nothing", async () => {
    const binding = (name === "zsh" ? FOR_ZSH : FOR_BASH).replace("pick-file.sh", example("pick-file.sh"));
    const setup = `cd ${files()}; PS1='$ '; ${binding}; printf '\\033[H\\033[2J'`;
    using tmux = new Tmux(argv);
    tmux.type(`. ${folder({ setup })}/setup`, "Enter");
    await tmux.shows(/^\$$/);
    tmux.type("", "C-t");
    await tmux.waitsForKey();
    tmux.type("", "C-c");
    await tmux.isEditingLine();
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
    tmux.type("printf '<%s>\\n' ", "C-t");
    await tmux.shows(/> a b.txt/);
    tmux.type("", "C-r");
    await tmux.isCooked();
    tmux.type("a c", "Enter");
    await tmux.shows(/> a c\n/);
    tmux.type("", "Enter");
    await tmux.shows(/ 'a c'$/);
    tmux.type("", "Enter");
    await tmux.shows(/^<a c>$/m);
  });
});
