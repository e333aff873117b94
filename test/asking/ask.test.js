// What all questions share, and tput_draw. answers.test.js has the keys, and menu.test.js the screens.
import { describe, expect, test } from "bun:test";
import { answered, EACH_BUILD, EACH_SHELL, HINTS, inLine } from "../support/asking.js";
import { onPty, TRAPS } from "../support/job.js";
import { Pty } from "../support/pty.js";
import { folder, holds, runAsync, success, utf8 } from "../support/run.js";
import { command, SHELLS, sourced, sourcedCommand, sourcing, traced } from "../support/shells.js";
import { executable, withTools } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

const MENU = utf8(`Where to?\n› staging\n  the one with a rather long name\n  local\n${HINTS}`);
const CHOOSE = "tput_choose place 'Where to?' staging 'the one with a rather long name' local; echo \"got $place\"";

describe.each(EACH_BUILD)("$label", (shell) => {
  test("text is data: only its styles reach the terminal, and the item comes back whole", async () => {
    const item = "-n $(echo ran) %s \\c *\n\x1b[2J\x1b]0;a\x07\x1b]8;;u\x07\xc2\x9b\x08\x1b[4mend";
    const script = `${command(["tput_choose", "v", `Ready${item}`, item])}; printf %s "$v"`;
    const { out, shown } = await answered(shell, script, "\r");
    expect([out, shown]).toEqual([item, expect.stringContaining("-n $(echo ran) %s \\c * \x1b[4mend\x1b[m")]);
    for (const control of ["\x1b[2J", "\x1b]", "\x9b", "\x08", "\x07"]) expect(shown).not.toContain(control);
  });

  test.each([
    [{}, utf8("\x1b[1mReady\x1b[m.*\x1b[1m\x1b[35m› a.*\x1b[2m↑↓")],
    [{ TERM: "vt100" }, utf8("\x1b[?7l\x1b[1mReady\x1b[m.*\n\x1b[1m› a.*\n↑↓")],
    [{ NO_COLOR: "1", LANG: "C" }, "\x1b[1mReady\x1b[m.*\n\x1b[1m> a"],
    [{ FORCE_COLOR: "0", TERM: "linux" }, "lReady\r\r\n> a"],
  ])("its look with %j", async (env, look) => {
    const { shown } = await answered(shell, "tput_choose v Ready a", "\r", { env });
    expect(shown).toMatch(new RegExp(look.replace(/[[?]/g, "\\$&"), "s"));
  });

  test("with no terminal or in CI nobody is asked, and a wrong call is named", async () => {
    const asking = `v=old; tput_confirm --default yes Go || echo $?; tput_choose v Which a || echo $? $v; tput_draw a
      tput_input --default new v Name || echo $? $v`;
    const refused = (why) => ({
      out: "3\n3 old\n3 old\n",
      err: ["Go", "Which", "Name"].map((q) => `tput: nobody can answer '${q}': ${why}\n`).join(""),
    });
    expect(sourced(shell, asking)).toMatchObject(refused("there is no terminal"));
    expect(await onPty(shell, asking, { CI: "true" })).toMatchObject({ ...refused("CI is set"), shown: "" });
    expect((await answered(shell, "tput_confirm Ready && echo yes", "y\r", { env: { CI: "False" } })).out).toBe(
      "yes\n",
    );

    const wrong = [
      ["confirm", "QUESTION"],
      ["confirm --default", "QUESTION"],
      ["confirm --default maybe a", "'maybe'"],
      ["choose v a", "ITEM"],
      ["choose --default", "ITEM"],
      ["choose 1v a b", "'1v'"],
      ["choose --all v a b", "'--all'"],
      ["choose --many v a 'b\nc'", "newline"],
      ["input v", "QUESTION"],
      ["input v a --secret", "after any options"],
      ["input 1v a", "'1v'"],
      ["input --hidden=word v a", "'--hidden'"],
      ["spin a", "COMMAND"],
      ["spin a --", "COMMAND"],
    ];
    const { out, err, shown, modesKept } = await onPty(
      shell,
      [...wrong, ["choose --lines v a '' '\n'"]].map(([call]) => `tput_${call} || echo $?`).join("\n"),
    );
    expect([out, shown, modesKept]).toEqual([`${"2\n".repeat(wrong.length)}1\n`, "", true]);
    const pointer = (call) => `'tput --describe tput_${call.split(" ")[0]}'`;
    const causes = [...wrong.flatMap(([call, cause]) => [cause, pointer(call)]), "no lines"];
    expect(err.trimEnd().split("\n")).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test("input that never stops is no answer", async () => {
    using pty = new Pty("rows 40 cols 100 -echo", { blocks: true });
    await using _flood = Bun.spawn(["yes"], { stdout: pty.master });
    const early = await runAsync(pty.controlling(sourcedCommand(shell, "sleep 0.2; tput_confirm Ready")));
    expect(early).toEqual({ status: 3, out: "", err: "tput: nobody can answer 'Ready': its input never stops\n" });
    const late = await answered(shell, "tput_choose v Ready a 2>/dev/null || echo $?", "y\r".repeat(150));
    expect(late.out).toBe("3\n");
  });
});

describe.each(EACH_SHELL)("$label", (shell) => {
  test("a menu survives resizes and Ctrl-Z, and leaves one line", async () => {
    using tmux = await inLine(shell, CHOOSE);
    await tmux.has(MENU);
    for (const [cols, lines, menu] of [
      [20, 12, MENU.replace(/ a rather.*/, utf8(" a ra…")).replace(/ Esc.*/, utf8(" …"))],
      [60, 4, MENU.replace("  local\n", "1/3, ")],
      [70, 20, MENU],
    ]) {
      tmux.resize(cols, lines);
      await tmux.has(menu);
    }
    tmux.type("", "C-z");
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>$/);
    await tmux.isCooked();
    tmux.type("fg", "Enter");
    await tmux.has(/local\n.*filter$/);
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
    await tmux.has(/^(?!.*Ready)[^\n]*Stopped[^\n]*\n>$/);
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
    await holds(() => JSON.stringify(tmux.format("cursor_flag", "cursor_x")), '{"cursor_flag":1,"cursor_x":12}');
    tmux.type("y", "Enter");
    await tmux.shows(/ b\n/);
    tmux.resize(50, 12);
    tmux.type("", "Down", "Enter");
    await tmux.shows(/^\s*Ready \[y\/N\] y\nWhich b\nWork: done\nb resize$/);
    const flags = tmux.format("alternate_on", "cursor_flag", "wrap_flag");
    expect(flags).toEqual({ alternate_on: 1, cursor_flag: 0, wrap_flag: 0 });
    tmux.type("", "C-c");
    await tmux.has(">");
    await tmux.isTidy();
  });

  test("a long answer survives a narrower window, and leaves one line", async () => {
    using tmux = await inLine(shell, "tput_input v Name; echo ${#v}");
    await tmux.has("Name");
    tmux.type("x".repeat(100));
    await tmux.has(/x{45}$/);
    tmux.resize(30, 12);
    await tmux.has(/^Name x{25}\nx{30}\nx{30}\nx{15}$/);
    tmux.type("y", "Enter");
    await tmux.has(`Name ${"x".repeat(100)}y\n101\n>`);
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
    await tmux.shows(/ b\n/);
    tmux.type("j", "Enter");
    await tmux.shows(/got b$/);
  });
});

test("inside keys, a question gives Ctrl-C back, and an earlier resize is still reported", async () => {
  const script = `exec </dev/tty; tput_enter keys; stty cols 50; tput_confirm Ready; stty -a | grep -o 'intr = ..'
    tput_key --timeout 1 k; tput_leave; stty cols 100; echo $k`;
  expect((await answered(SHELLS[2], script, "y\r")).out).toBe("intr = ^C\nresize\n");
});

test("in zsh, a question goes on after Ctrl-Z has stopped its first stty", async () => {
  const stty = executable(
    '#!/bin/sh\n[ "$1" != -g ] || { (sleep 0.2; kill -CONT $$) & kill -STOP $$; }\nexec busybox stty "$@"\n',
  );
  const shell = withTools(SHELLS[1], "", { stty });
  expect((await answered(shell, "tput_confirm Ready; echo $?", "y\r")).out).toBe("0\n");
});

test.each(SHELLS)("in $name, none of it starts the engine, and other scripts load none of it", (shell) => {
  using pty = new Pty();
  sourced(shell, "");
  const script = `tput_enter inline; echo "$_tput_pieces"; tput_draw ${utf8("'é日本 🚀'")}; tput_leave; tput_spin a true`;
  const { programs, ...result } = traced(shell, sourcing(script), { stderr: pty.fd });
  expect([result, programs.filter((path) => path.includes("tput"))]).toMatchObject([success(" screen \n"), []]);
});
