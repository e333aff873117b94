// The scripts in examples/, in a real terminal: with the installed helpers, and beside the portable file.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { EXAMPLE_SUBJECTS, EXAMPLES, inTmux, TIDY } from "./support/examples.js";
import { Pty } from "./support/pty.js";
import { folder, ROOT, run, SYSTEM_PATH, success, utf8, waitUntil } from "./support/run.js";
import { BUSYBOX } from "./support/subjects.js";
import { Tmux } from "./support/tmux.js";

const NAMES = readdirSync(EXAMPLES);

test.each(NAMES)("%s is under 80 lines, and needs no stty or raw escape sequence", (name) => {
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

  test("the spinner keeps one line under the output, through resizes and Ctrl-C, however long the command", async () => {
    const command = `sh -c 'read go; seq 30; sleep 60' ${"long ".repeat(20)}`;
    using tmux = inTmux(`${example("spinner.sh")} ${command}`, { cols: 30, lines: 10 });
    await tmux.shows(/running/);
    tmux.type("", "Enter");
    for (const [cols, lines] of [
      [30, 10],
      [70, 16],
      [50, 6],
    ]) {
      tmux.call("resize-window", "-x", `${cols}`, "-y", `${lines}`);
      const status = new RegExp(`\n29\n30\n [-\\\\|/] running: sh -c .{${Math.min(cols, 41) - 20}}${utf8("…")}$`);
      expect((await tmux.shows(status)).match(/running/g)).toHaveLength(1);
    }
    tmux.type("", "C-c");
    const screen = await tmux.shows(/ended/);
    expect(screen).toEndWith("\n29\n30\nended 130");
    expect(screen).not.toContain("running");
    expect(tmux.format(...Object.keys(TIDY), "scroll_region_lower")).toEqual({ ...TIDY, scroll_region_lower: 5 });
  });

  test("the spinner leaves no mode on after Ctrl-Z, and goes on after fg", async () => {
    using tmux = new Tmux(["bash", "--norc"], { cols: 200, env: { HOME: folder() } });
    tmux.type(`${example("spinner.sh")} sh -c 'read go; echo "[$go]"'`, "Enter");
    await tmux.shows(/running/);
    tmux.type("", "C-z");
    await tmux.shows(/Stopped/);
    expect(tmux.format(...Object.keys(TIDY), "scroll_region_lower")).toEqual({ ...TIDY, scroll_region_lower: 23 });
    tmux.type("clear; fg; echo ended $?", "Enter");
    await tmux.shows(/^ . running/m);
    tmux.type("on", "Enter");
    await tmux.shows(/^\[on\]\nended 0$/m);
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
    ["q", "ended 1"],
    ["Escape", "ended 1"],
  ])("the README's script prints only its choice, and tidies up after %s", async (key, ending) => {
    using tmux = inTmux(`colour=$(${example("pick-colour.sh")}) && echo "$colour" | cat -v`);
    await tmux.shows(/orchid/);
    tmux.type("", "Up");
    await waitUntil(() => /7m\S* +orchid/.test(tmux.screen("-e")));
    // On the way to a wait, bash itself can lose a Ctrl-C: see fixtures/bash-lost-interrupt.bash.
    await tmux.waitsForKey();
    tmux.type("", key);
    expect(await tmux.shows(/ended/)).toBe(ending);
    expect(tmux.format(...Object.keys(TIDY))).toEqual(TIDY);
  });

  test("the README's script erases nothing for a key", async () => {
    using pty = new Pty("-icanon -echo rows 24 cols 80");
    pty.type("\x1b[B\x1b[B\x1b[A\r");
    const { out, shown } = await pty.run(["sh", "-c", example("pick-colour.sh")], { stderr: pty.fd });
    const frames = shown.split("Pick a colour").slice(1);
    expect([out, frames.length]).toEqual(["orange\n", 4]);
    expect(frames.join("")).not.toMatch(/\[\d*[JK]/);
  });

  test("the README's script keeps a colour to a line in a narrow window, and draws again in a wider one", async () => {
    using tmux = inTmux(example("pick-colour.sh"), { cols: 40 });
    const rows = (blocks) => new RegExp(utf8(`^ +Pick a colour\n(\n +[a-z]+ +(█){${blocks}}){6}$`));
    await tmux.shows(rows(25));
    tmux.call("resize-window", "-x", "60");
    await tmux.shows(rows(32));
  });
});

describe.each([
  ["ncurses's tput", SYSTEM_PATH],
  ["no tput", BUSYBOX],
])("in a fresh clone, with %s", (_, PATH) => {
  test.each(NAMES)("%s says in one line what to do first", (name) => {
    const { status, out, err } = run(["/bin/bash", `${EXAMPLES}/${name}`, "true"], { env: { PATH } });
    expect([status, out]).toEqual([1, ""]);
    expect(err).toMatch(/^.* scripts\/run --portable >examples\/tput\.sh.*\n$/);
  });
});
