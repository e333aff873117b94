// The scripts in examples/, in a real terminal: with the installed helpers, and beside the portable file.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { EXAMPLE_SUBJECTS, EXAMPLES, inTmux, TIDY } from "./support/examples.js";
import { folder, ROOT, run, success, utf8, waitUntil } from "./support/run.js";
import { Tmux } from "./support/tmux.js";

test.each(readdirSync(EXAMPLES))("%s is under 80 lines, and needs no stty or raw escape sequence", (name) => {
  const text = readFileSync(`${EXAMPLES}/${name}`, "latin1");
  expect(text).not.toMatch(/\\(e|033|x1b)|stty/i);
  expect(text.match(/\n/g).length).toBeLessThan(80);
});

describe.each(EXAMPLE_SUBJECTS)("$label", ({ argv, directory, example, helpers, isPortable }) => {
  const MENU = `choice=$(${example("menu.sh")} one two 'the third' four five six seven) && echo "[$choice]"`;

  test("the menu loses no key that is held down, and echoes none", async () => {
    using tmux = inTmux(MENU);
    await tmux.shows(/^> one/);
    for (let burst = 0; burst < 12; burst++) tmux.type("", "Down", "Down", "Down", "Down", "Down");
    tmux.type("", "Up", "Up", "Enter");
    expect(await tmux.shows(/ended/)).toBe("[the third]\nended 0");
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test.each([
    ["Escape", 1],
    ["C-c", 130],
  ])("the menu tidies up after %s", async (key, status) => {
    using tmux = inTmux(MENU);
    await tmux.waitsForKey();
    tmux.type("", key);
    await tmux.shows(new RegExp(`ended ${status}`));
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test("the menu scrolls, fits long and wide names, and draws again on a resize", async () => {
    const items = "-n 'a very long name indeed' 日本語のとても長い名前 \"$(printf 'two\\nlines')\" 5 6 7";
    using tmux = inTmux(`${example("menu.sh")} ${items}`, { cols: 16, lines: 4 });
    await tmux.shows(new RegExp(utf8("^> -n\n  a very long n…\n  日本語のとて…\n  two lines$")));
    tmux.type("", "NPage", "Down");
    await tmux.shows(/\n {2}two lines\n {2}5\n> 6$/);
    tmux.call("resize-window", "-x", "30", "-y", "9");
    await tmux.shows(
      new RegExp(utf8("^  -n\n  a very long name indeed\n  日本語のとても長い名前\n  two lines\n  5\n> 6\n  7$")),
    );
    tmux.type("", "Enter");
    await tmux.shows(/^6\nended 0$/m);
  });

  test("watch runs its command again, pauses, scrolls and quits", async () => {
    const file = `${folder({ shown: "\x1b[2Ja\nb\nc\nd\ne\n" })}/shown`;
    using tmux = inTmux(`${example("watch.sh")} -n 0.2 cat ${file}`, { cols: 60, lines: 4 });
    await tmux.shows(/^ cat \/.*status 0 at [\d:]+, space pauses, q quits\na\nb\nc$/);
    tmux.type("", "NPage", "Up");
    await tmux.shows(/quits\nb\nc\nd$/);
    tmux.type(" ");
    await tmux.shows(/PAUSED\nb/);
    await Bun.write(file, "new\n");
    await Bun.sleep(600);
    expect(tmux.screen()).not.toContain("new");
    tmux.type(" ");
    await tmux.shows(/quits\nnew$/);
    tmux.type("q");
    expect(await tmux.shows(/ended/)).toBe("ended 0");
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
    expect(run([...argv, `${directory}/watch.sh`, "-n", "soon", "date"])).toMatchObject({ status: 2, out: "" });
  });

  test("the spinner keeps the last line through output, resizes and Ctrl-C", async () => {
    using tmux = inTmux(`${example("spinner.sh")} sh -c 'read go; seq 30; sleep 60'`, { cols: 60, lines: 10 });
    await tmux.shows(/running/);
    tmux.type("", "Enter");
    await tmux.shows(/^30$/m);
    for (const [cols, lines] of [
      [60, 10],
      [70, 16],
      [50, 6],
    ]) {
      tmux.call("resize-window", "-x", `${cols}`, "-y", `${lines}`);
      const status = new RegExp(
        `^((?!.*running).*\n){${lines - 1}} [-\\\\|/] running: sh -c read go; seq 30; sleep 60$`,
      );
      expect(await tmux.shows(status)).toContain("29\n30\n");
    }
    tmux.type("", "C-c");
    expect(await tmux.shows(/ended 130/)).not.toContain("running");
    expect(tmux.format(...Object.keys(TIDY), "scroll_region_lower")).toEqual({ ...TIDY, scroll_region_lower: 5 });
  });

  test("the spinner passes on the command's status, and is nothing off a terminal", async () => {
    using tmux = inTmux(`${example("spinner.sh")} sh -c 'echo hi; exit 3'`);
    expect(await tmux.shows(/ended/)).toBe("hi\nended 3");
    expect(run([...argv, `${directory}/spinner.sh`, "echo", "hi"])).toEqual(success("hi\n"));
  });

  test.each([
    // Only the engine can ask for the theme.
    ["bg=#ffffff,fg=#000000", isPortable ? "96" : "34"],
    ["bg=#000000,fg=#ffffff", "96"],
  ])("the prompt suits %s", async (style, colour) => {
    using tmux = new Tmux(argv, { env: { HOME: folder() } });
    tmux.call("set", "-g", "window-style", style);
    tmux.type(`cd /usr; . ${helpers}; . ${directory}/prompt.sh; clear`, "Enter");
    await tmux.shows(/^\/usr >$/);
    expect(tmux.screen("-e")).toContain(`\x1b[${colour}m/usr`);
  });
});

test("the README's script is the example, and its picture is fresh (else run `bun run picture`)", () => {
  const read = (path) => readFileSync(`${ROOT}/${path}`, "utf8");
  expect(read("README.md")).toContain(read("examples/pick-colour.sh"));
  expect(run([process.execPath, `${ROOT}/scripts/picture.ts`])).toEqual(success(read("docs/toolkit.svg")));
});

describe.each(EXAMPLE_SUBJECTS.filter(({ name }) => name === "bash"))("$label", ({ example }) => {
  test.each([
    ["Enter", "orchid\nended 0"],
    ["C-c", "ended 130"],
  ])("the README's script tidies up after %s", async (key, ending) => {
    using tmux = inTmux(example("pick-colour.sh"));
    await tmux.shows(/orchid/);
    tmux.type("", "Up");
    await waitUntil(() => /7m +orchid/.test(tmux.screen("-e")));
    // On the way to a wait, bash itself can lose a Ctrl-C: see fixtures/bash-lost-interrupt.bash.
    await tmux.waitsForKey();
    tmux.type("", key);
    expect(await tmux.shows(/ended/)).toBe(ending);
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });
});
