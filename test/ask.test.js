// tput_confirm, tput_choose and tput_draw.
import { describe, expect, test } from "bun:test";
import { ASKERS, inLine } from "./support/asking.js";
import { onPty, TRAPS } from "./support/job.js";
import { Pty } from "./support/pty.js";
import { folder, success, utf8 } from "./support/run.js";
import { command, SHELLS, sourced, sourcedCommand, sourcing, traced } from "./support/shells.js";
import { Tmux } from "./support/tmux.js";

/** `keys` are typed once `Ready` shows, and `early` before the script starts. */
async function answered(shell, script, keys, { env, early = "" } = {}) {
  using pty = new Pty();
  const before = pty.state();
  let hasTyped = false;
  pty.type(early);
  const result = await pty.run(pty.controlling(sourcedCommand(shell, script)), { env }, (shown) => {
    if (shown.includes("Ready") && !hasTyped) pty.type(keys);
    hasTyped = shown.includes("Ready");
  });
  expect([result.err, pty.state()]).toEqual(["", before]);
  return result;
}

const MENU = utf8("Where to?\n› staging\n  the one with a rather long name\n  local");
const CHOOSE = "tput_choose place 'Where to?' staging 'the one with a rather long name' local; echo \"got $place\"";

describe.each(ASKERS)("$label", (shell) => {
  test.each([
    ["", " YeS \r", 0],
    ["", "\r", 1],
    ["", "maybe\rnx\x7f\x7f\x1b[Ay\r", 0],
    ["", "no\x15y\r", 0],
    ["--default yes", "\r", 0],
    ["--default=yes", utf8("нет\rN\r"), 1],
    ["--default yes", "\x04", 1],
  ])("tput_confirm %s takes %j, and neither its stdin nor what was typed early", async (option, keys, status) => {
    const script = `echo y | tput_confirm ${option} Ready && echo 0 || echo $?`;
    const { out, shown } = await answered(shell, script, keys, { early: "y\ry" });
    expect([out, shown]).toEqual([`${status}\n`, expect.stringContaining(option ? "[Y/n] " : "[y/N] ")]);
  });

  test.each([
    ["k\r", "30"],
    ["\x1b[Fj\x1b[B\r", "2"],
    ["\x1b[6~\x1b[6~\x1b[5~x\r", "11"],
    ["jj\x1b[5~\r", "1"],
    ["\x1b[A\x1b[H\r", "1"],
    ["j\x1b", "1 old"],
    ["0\r31\r08\r7\r", "7", { TERM: "dumb" }],
    ["\x04", "1 old", { TERM: "vt52" }],
  ])("tput_choose takes %j, inside $(...)", async (keys, out, env = {}) => {
    const script = 'v=old; echo $(tput_choose v Ready $(seq 30) || echo $?; echo "$v")';
    expect((await answered(shell, script, keys, { env, early: "\r" })).out).toBe(`${out}\n`);
  });

  test("text is data: only its styles reach the terminal, and the item comes back whole", async () => {
    const item = "-n $(echo ran) %s \\c *\n\x1b[2J\x1b]0;a\x07\x1b]8;;u\x07\xc2\x9b\x08\x1b[4mend";
    const script = `${command(["tput_choose", "v", `Ready${item}`, item])}; printf %s "$v"`;
    const { out, shown } = await answered(shell, script, "\r");
    expect([out, shown]).toEqual([item, expect.stringContaining("-n $(echo ran) %s \\c * \x1b[4mend\x1b[m")]);
    for (const control of ["\x1b[2J", "\x1b]", "\x9b", "\x08", "\x07"]) expect(shown).not.toContain(control);
  });

  test.each([
    [{}, utf8("\x1b[1mReady\x1b[m.*\x1b[36m› a")],
    [{ NO_COLOR: "1", LANG: "C" }, "\x1b[1mReady\x1b[m.*\n> a"],
    [{ FORCE_COLOR: "0", TERM: "linux" }, "lReady\r\r\n> a"],
  ])("its look with %j", async (env, look) => {
    const { shown } = await answered(shell, "tput_choose v Ready a", "\r", { env });
    expect(shown).toMatch(new RegExp(look.replace(/[[?]/g, "\\$&"), "s"));
  });

  test("with no terminal or in CI nobody is asked, and a wrong call is named", async () => {
    const asking = "v=old; tput_confirm --default yes Go || echo $?; tput_choose v Which a || echo $? $v; tput_draw a";
    const refused = (why) => ({
      out: "3\n3 old\n",
      err: ["Go", "Which"].map((q) => `tput: nobody can answer '${q}': ${why}\n`).join(""),
    });
    expect(sourced(shell, asking)).toMatchObject(refused("there is no terminal"));
    expect(await onPty(shell, asking, { CI: "true" })).toMatchObject({ ...refused("CI is set"), shown: "" });
    expect((await answered(shell, "tput_confirm Ready && echo yes", "y\r", { env: { CI: "False" } })).out).toBe(
      "yes\n",
    );

    const wrong = [
      "confirm",
      "confirm --default",
      "confirm --default maybe a",
      "choose v a",
      "choose 1v a b",
      "spin a",
    ];
    const { out, err, shown, modesKept } = await onPty(
      shell,
      wrong.map((call) => `tput_${call} || echo $?`).join("\n"),
    );
    expect([out, shown, modesKept]).toEqual(["2\n".repeat(wrong.length), "", true]);
    expect(err).toMatch(/QUESTION\n.*QUESTION\n.*'maybe'\n.*ITEM\n.*'1v'.*\n.*COMMAND\n$/);
  });

  test("a menu survives resizes and Ctrl-Z, and leaves one line", async () => {
    using tmux = await inLine(shell, CHOOSE);
    await tmux.has(MENU);
    for (const [cols, lines, menu] of [
      [20, 12, MENU.replace(/ a rather.*/, utf8(" a ra…"))],
      [60, 4, MENU.replace("local", "(1 of 3)")],
      [70, 20, MENU],
    ]) {
      tmux.resize(cols, lines);
      await tmux.has(menu);
    }
    tmux.type("", "C-z");
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>$/);
    await tmux.isCooked();
    tmux.type("fg", "Enter");
    await tmux.has(/local$/);
    tmux.type("", "Up", "Enter");
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>fg\n[^\n]*\nWhere to\? local\ngot local\n>$/);
    await tmux.isTidy();
  });

  test("Ctrl-C needs no trap, even among keys that are held down, and kill needs the usual ones", async () => {
    using held = await inLine(shell, CHOOSE);
    await held.has(MENU);
    held.type("j".repeat(30), "C-c");
    await held.has(">");
    await held.isTidy();

    using killed = await inLine(shell, `${TRAPS}; ${CHOOSE}`);
    await killed.has(MENU);
    process.kill(await killed.pid());
    await killed.has(/^(Terminated\n)?>$/);
    await killed.isTidy();
  });

  test("a resize answers nothing, and after Ctrl-Z the question is there again", async () => {
    using tmux = await inLine(shell, "trap : WINCH; tput_confirm Ready && echo agreed");
    await tmux.has("Ready [y/N]");
    tmux.type("ye");
    tmux.resize(40, 8);
    await Bun.sleep(400);
    tmux.type("", "C-z");
    await tmux.has(/^Ready \[y\/N\] ye[^\n]*Stopped[^\n]*\n>$/);
    tmux.type("fg", "Enter");
    await tmux.has(/\nReady \[y\/N\] ye$/);
    tmux.type("s", "Enter");
    await tmux.has(/yes\nagreed\n>$/);
    await tmux.isTidy();
  });

  test("inside other modes they leave those on, and the script hears of a resize", async () => {
    const script = `${TRAPS}; tput_enter screen keys hide-cursor no-wrap; tput_confirm Ready; tput_choose v Which a b
      tput_spin Work sleep 0.2; tput_key k; echo "$v $k"; tput_key k`;
    using tmux = await inLine(shell, script);
    await tmux.shows(/Ready/);
    expect(tmux.format("cursor_flag")).toEqual({ cursor_flag: 1 });
    tmux.type("y", "Enter");
    await tmux.shows(/ b$/);
    tmux.resize(50, 12);
    tmux.type("", "Down", "Enter");
    await tmux.shows(/^\s*Ready \[y\/N\] y\nWhich b\nWork: done\nb resize$/);
    const flags = tmux.format("alternate_on", "cursor_flag", "wrap_flag");
    expect(flags).toEqual({ alternate_on: 1, cursor_flag: 0, wrap_flag: 0 });
    tmux.type("", "C-c");
    await tmux.has(">");
    await tmux.isTidy();
  });

  test("a frame replaces the last, is cut to the window, and goes with its mode", async () => {
    const script = `${TRAPS}; tput_draw outside; tput_enter inline keys; tput_draw $(seq 101 130); tput_key k
      tput_draw "$(printf %070d 0)" last; tput_key k; tput_draw; echo printed; (tput_draw subshell); tput_key k`;
    using tmux = await inLine(shell, script);
    const frames = [
      Array.from({ length: 12 }, (_, row) => 101 + row).join("\n"),
      utf8(`${"0".repeat(59)}…\nlast`),
      "printed\nsubshell",
    ];
    for (const frame of frames) {
      await tmux.has(frame);
      tmux.type("x");
    }
    await tmux.has("printed\n>");
    await tmux.isTidy();
  });

  test("a script that is piped to the shell is not taken for the answers", async () => {
    const script = `${folder({ script: sourcing("tput_confirm Ready\ntput_choose v Which a b\necho got $v; sleep 60", shell) })}/script`;
    using tmux = new Tmux(["sh", "-c", `cat ${script} | ${shell.argv.join(" ")}`]);
    await tmux.shows(/Ready/);
    tmux.type("y", "Enter");
    await tmux.shows(/ b$/);
    tmux.type("j", "Enter");
    await tmux.shows(/got b$/);
  });
});

test.each(SHELLS)("in $name, none of it starts the engine, and other scripts load none of it", (shell) => {
  using pty = new Pty();
  sourced(shell, "");
  const script = `tput_enter inline; echo "$_tput_pieces"; tput_draw ${utf8("'é日本 🚀'")}; tput_leave; tput_spin a true`;
  const { programs, ...result } = traced(shell, sourcing(script), { stderr: pty.fd });
  expect([result, programs.filter((path) => path.includes("tput"))]).toMatchObject([success(" screen \n"), []]);
});
