// The scripts in examples/, in a real terminal: with the installed helpers, and beside the portable file.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { EXAMPLE_SUBJECTS, EXAMPLES, inTmux, TIDY } from "../support/examples.js";
import { Pty } from "../support/pty.js";
import { folder, ROOT, run, SYSTEM_PATH, success, utf8, waitUntil } from "../support/run.js";
import { BUSYBOX } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

const NAMES = readdirSync(EXAMPLES);

test.each(NAMES)("%s is under 80 lines, and needs no stty or raw escape sequence", (name) => {
  const text = readFileSync(`${EXAMPLES}/${name}`, "latin1");
  expect(text).not.toMatch(/\\(e|033|x1b)|stty/i);
  expect(text.match(/\n/g).length).toBeLessThan(80);
});

describe.each(EXAMPLE_SUBJECTS)("$label", ({ argv, directory, example, helpers, isPortable }) => {
  test("deploy asks, and then runs its command", async () => {
    using tmux = inTmux(`${example("deploy.sh")} sh -c 'echo "$name $target" $parts; exit 3'`);
    for (const [awaited, keys] of [
      [/\[demo\]$/, []],
      [/production/, ["Down"]],
      [/examples/, ["Up", "Space"]],
      [/\[y\/N\]$/, ["y"]],
    ]) {
      await tmux.shows(awaited);
      tmux.type("", ...keys, "Enter");
    }
    expect((await tmux.shows(/ended/)).split("\n")).toEqual([
      "Checking the tools: done",
      "Project name? demo",
      "Where to? production",
      "With which parts? docs, examples",
      "Deploy demo to production? [y/N] y",
      "demo production docs examples",
      "Building demo: failed (status 3)",
      "ended 3",
    ]);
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

test("the README's picture is fresh (else run `bun run picture`)", () => {
  const read = (path) => readFileSync(`${ROOT}/${path}`, "utf8");
  expect(run([process.execPath, `${ROOT}/scripts/picture.ts`])).toEqual(success(utf8(read("docs/toolkit.svg"))));
});

describe.each(EXAMPLE_SUBJECTS.filter(({ name }) => name === "bash"))("$label", ({ example }) => {
  test.each([
    ["Enter", "orchid\nended 0"],
    ["C-c", "ended 130"],
    ["q", "ended 1"],
    ["Escape", "ended 1"],
  ])("pick-colour prints only its choice, and tidies up after %s", async (key, ending) => {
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

  test("pick-colour erases nothing for a key", async () => {
    using pty = new Pty("-icanon -echo rows 24 cols 80");
    pty.type("\x1b[B\x1b[B\x1b[A\r");
    const { out, shown } = await pty.run(["sh", "-c", example("pick-colour.sh")], { stderr: pty.fd });
    const frames = shown.split("Pick a colour").slice(1);
    expect([out, frames.length]).toEqual(["orange\n", 4]);
    expect(frames.join("")).not.toMatch(/\[\d*[JK]/);
  });

  test("pick-colour keeps a colour to a line in a narrow window, and draws again in a wider one", async () => {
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
