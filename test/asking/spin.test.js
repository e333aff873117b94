import { describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { ASKERS, EACH_BUILD, EACH_SHELL, inLine, onScreen } from "../support/asking.js";
import { Pty } from "../support/pty.js";
import { folder, run, utf8 } from "../support/run.js";
import { HELPERS, SHELLS, sourced, sourcedCommand } from "../support/shells.js";
import { executable, withMounts, withTools } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

/** A step that lasts until the file `go` is there. */
const WAIT = "sh -c 'until [ -e go ]; do sleep 0.05; done'";
const SPINNING = /^[^ \n]+ Working on it$/;
const go = (tmux) => Bun.write(`${tmux.cwd}/go`, "");

/** What was shown has no spinner in it, which is drawn between a save and a restore of the cursor. */
async function onTerminal(shell, script, env) {
  using pty = new Pty();
  const { shown, ...result } = await pty.run(sourcedCommand(shell, script), { stderr: pty.fd, input: "in", env });
  const lasting = shown.split("\x1b7").map((part) => part.split("\x1b8").at(-1));
  return { ...result, shown: Bun.stripANSI(lasting.join("")).replaceAll("\r", "") };
}

describe.each(EACH_BUILD)("$label", (shell) => {
  test("the last lines show as plain text, an unfinished one by its end, and they go with the step", async () => {
    const cwd = folder({
      first: "gone\n\x1b[2J\x1b[9A\x1b[31mred\x1b]0;title\x07\n\n10%\r50%\x1b[1G90%\r\n\x00\x01\xff\x9b2J\n",
      second: `${"filler\n".repeat(9000)}${"word ".repeat(14)}so far `,
    });
    const step = "step() { cat first; read -r a; cat second; read -r a; }";
    using screen = onScreen(shell, `cd ${cwd}; stty -echo; ${step}; tput_spin "$(printf 'Wo\\033[2Jrk')" step`, {
      rows: 9,
    });
    await screen.has(/^\n. Work\n {2}red\n {2}90%\n {2}\?+2J$/);
    expect(screen.cell(2, 2).isFgDefault()).toBe(true);
    screen.type("\r");
    await screen.has(/^\n. Work\n {2}filler\n {2}(word ){10}word\n {2}(word ){3}so far$/);
    screen.type("\r");
    await screen.has("Work: done");
  });

  test("TEXT is made safe in a log too", () => {
    expect(sourced(shell, `tput_spin "$(printf 'a\\033]0;x\\007\\nb')" -- true`).err).toBe("a b\na b: done\n");
  });

  test("it draws nothing while its job is in the background", async () => {
    using tmux = await inLine(shell, `tput_spin 'Working on it' ${WAIT}`);
    await tmux.has(SPINNING);
    tmux.type("", "C-z");
    await tmux.has(/Stopped[^\n]*\n>$/);
    tmux.type("bg", "Enter");
    await tmux.has(/>bg\n[^\n]*\n>$/);
    await Bun.sleep(600);
    expect(tmux.all()).not.toContain("Working");
    // A job in the background is not told of a resize.
    tmux.resize(9, 12);
    tmux.type("fg", "Enter");
    await tmux.has(new RegExp(utf8("Workin…$")));
  });

  test("a signal that the script ignores does not end a step", () => {
    expect(sourced(shell, "trap '' TERM; tput_spin a sh -c 'kill 0; echo on'")).toMatchObject({
      status: 0,
      out: "on\n",
    });
  });

  test("wait is refused, and a closed stream changes no status", () => {
    const script = "tput_spin a wait || echo $?; tput_spin b sh -c 'exit 7' >&- || echo $?; tput_spin c true 2>&-";
    expect(sourced(shell, script)).toEqual({
      status: 0,
      out: "2\n7\n",
      err: expect.stringMatching(/^tput: tput_spin cannot run wait.*\n.*\nb\nb: failed \(status 7\)\n$/),
    });
  });
});

describe.each(EACH_SHELL)("$label", (shell) => {
  test("rm -i's question is seen, and a menu of ours has the screen to itself, from a child script too", async () => {
    const child = folder({ script: `. ${shell.helpers}; sleep 0.3; tput_choose v Disk sda sdb; [ $v = sdb ]` });
    using tmux = await inLine(shell, `: >file; tput_spin Removing rm -i file; tput_spin Asking sh ${child}/script`);
    await tmux.has(/^rm: remove .*file.*\?$/);
    tmux.type("y", "Enter");
    const menu = /\? y\nRemoving: done\nDisk\n[^ ]+ sda\n {2}sdb\n[^\n]*filter$/;
    await tmux.has(menu);
    await Bun.sleep(500);
    expect(tmux.all()).toMatch(menu);
    tmux.type("", "Down", "Enter");
    await tmux.has(/\? y\nRemoving: done\nDisk sdb\nAsking: done\n>$/);
  });

  test("/dev/stderr empties nothing, a crash shows none of our code, and descriptor 9 is the caller's", async () => {
    const script = `step() { echo cause >&2; echo gave up >/dev/stderr; echo nine >&9; sh -c 'kill -SEGV $$'; }
      ulimit -c 0; exec 9>&1; tput_spin Step step`;
    const { out, shown } = await onTerminal(shell, script);
    expect([out, shown]).toEqual([
      "nine\n",
      expect.stringMatching(/cause\ngave up\n(Segmentation fault\n)?Step: failed \(status 139\)\n$/),
    ]);
  });

  test("the host's functions do not stand in for the programs and builtins that a step needs", async () => {
    const names = "wait kill cd read printf echo true test sleep cat rm mktemp mkfifo sed grep tail dd stty pgrep sh";
    const cwd = folder();
    const functions = names.replace(/\w+/g, (name) => `${name}() { : >${cwd}/${name}; };`);
    const steps = `tput_spin One /bin/sh -c 'printf "a: "; read -r a; sleep 9 &'; tput_spin Two /bin/sh -c 'printf b; exit 3'`;
    using screen = onScreen(shell, `(${functions} chpwd() { : >${cwd}/chpwd; }; ${steps}) || :`);
    await screen.has("a:");
    screen.type("\r");
    await screen.has("a:\nOne: done\nb\nTwo: failed (status 3)");
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("a stdout that is another terminal gets its output, and /dev/tty is no other", async () => {
    using other = new Pty();
    using screen = onScreen(shell, `tput_spin One printf hello >${other.path}; tput_spin Two echo noise >/dev/tty`);
    await screen.has("One: done\nTwo: done");
    expect(other.received()).toBe("hello");
  });

  test("where the call is tested, only dash and busybox keep set -e in a step", () => {
    const { out } = sourced(shell, "step() { false; echo reached; }; tput_spin a step || echo failed");
    expect(out).toBe(shell.dialect === "sh" ? "failed\n" : "reached\n");
  });

  test("a step keeps its stdin and a captured stdout, and its output shows only if it fails", async () => {
    // The daemon outlasts the time limit, so waiting for it is a failure.
    const script = `step() { cat; echo noise >&2; sleep 600 >&2 & echo $! >daemon; }; v=$(tput_spin One step); echo "got $v"; kill $(cat daemon)
      long() { seq 20000; printf end >&2; return 7; }; tput_spin Two long >&2 || echo $?`;
    const { out, shown } = await onTerminal(shell, `cd ${folder()}; ${script}`);
    const numbers = Array.from({ length: 20000 }, (_, at) => `${at + 1}\n`).join("");
    expect([out, shown]).toEqual(["got in\n7\n", `One: done\n${numbers}end\nTwo: failed (status 7)\n`]);
  });

  test.each([[{ CI: "1" }], [{ TERM: "dumb" }], [{ TMPDIR: "/nonexistent" }]])(
    "with %j the output is let through",
    async (env) => {
      const { shown } = await onTerminal(shell, "tput_spin Work sh -c 'echo one >&2'", env);
      expect(shown).toBe("Work\none\nWork: done\n");
    },
  );

  test("in a log it runs in a subshell under the caller's options, with the caller's descriptors", () => {
    const script = `step() { v=changed; echo three >&3; false; echo "went on"; }; v=kept; exec 3>&1
      (set +e; tput_spin A step; echo $v); set -a; shown() { w=exported; env | grep -e ^_tput_ -e ^w=; }; tput_spin B shown
      x=exported; env | grep ^x=; tput_spin C step; echo too far`;
    expect(sourced(shell, script)).toEqual({
      status: 1,
      out: "three\nwent on\nkept\nw=exported\nx=exported\nthree\n",
      err: "A\nA: done\nB\nB: done\nC\nC: failed (status 1)\n",
    });
  });

  test("it survives resizes and Ctrl-Z, and leaves one line", async () => {
    using tmux = await inLine(shell, `tput_spin 'Working on it' ${WAIT}`);
    for (const [cols, lines] of [
      [60, 12],
      [9, 12],
      [60, 4],
      [120, 20],
    ]) {
      tmux.resize(cols, lines);
      await tmux.has(cols > 20 ? SPINNING : new RegExp(utf8("^[^ \n]+ Workin…$")));
    }
    tmux.type("", "C-z");
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>$/);
    tmux.type("fg", "Enter");
    await tmux.has(/Working on it$/);
    await go(tmux);
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>fg\n[^\n]*\nWorking on it: done\n>$/);
    await tmux.isTidy();
  });

  test("a prompt on the terminal stays in view, and gets the keys", async () => {
    using tmux = await inLine(
      shell,
      "tput_spin Login dash -c 'sleep 0.2; printf Name: >/dev/tty; read a </dev/tty; [ $a = abc ]'",
    );
    await tmux.has(/^Name:\n[^ \n]+ Login$/);
    tmux.type("abc");
    await tmux.has(/^Name:abc\n[^ \n]+ Login$/);
    tmux.type("", "Enter");
    await tmux.has("Name:abc\nLogin: done\n>");
  });
});

test.each(SHELLS.slice(0, 2))("Ctrl-Z and fg work at the prompt of a nested $name", async (shell) => {
  const cwd = folder();
  using tmux = new Tmux(["PS1=>", "dash"]);
  tmux.type(shell.argv.join(" "), "Enter");
  await tmux.isEditingLine();
  tmux.type(`cd ${cwd}; . ${HELPERS}; clear; tput_spin Working ${WAIT}`, "Enter");
  const spinning = new RegExp(utf8("(⠋|⠙|⠹|⠸|⠼) Working$"));
  await tmux.shows(spinning);
  tmux.type("", "C-z");
  await tmux.isEditingLine();
  tmux.type("echo free $((6 * 7)); fg", "Enter");
  await tmux.shows(/free 42/);
  await tmux.shows(spinning);
  await go({ cwd });
  await tmux.shows(/Working: done/);
});

test.each(ASKERS.filter(({ dialect }) => dialect !== "sh"))("a failed step fires an ERR trap once: $label", (shell) => {
  const options = shell.name === "bash" ? "set -E -o pipefail" : "setopt pipe_fail ksh_arrays";
  const script = `set +e; ${options}; trap 'echo fired' ERR; tput_spin a true; tput_spin b false; set -e; tput_spin c false`;
  expect(sourced(shell, script)).toMatchObject({ status: 1, out: "fired\nfired\n" });
});

test.each(SHELLS)("$name draws each spinner in one write, so that no prompt can land inside it", async (shell) => {
  using pty = new Pty();
  const log = `${folder()}/log`;
  const step = sourcedCommand(shell, "tput_spin Work sh -c 'echo one >&2; echo two >&2; read -r a'");
  const streams = { stdin: pty.fd, stderr: pty.fd };
  await pty.run(["strace", "-f", "-s", "999", "-e", "write", "-o", log, ...step], streams, (shown) => {
    if (shown.includes("  two")) pty.type("\n");
  });
  expect(run(["grep", "-a", "Work.*  one", log]).out).toMatch(/^(.*two.*\\338", .*\n)+$/);
});

test("a step that starts in the background draws nothing", async () => {
  using screen = onScreen(SHELLS[2], "set -m; tput_spin Work sleep 0.5 & wait");
  await screen.has(/^Work: done/);
  expect(screen.received).not.toContain("\x1bD");
});

test("the spinner comes back after a question of ours", async () => {
  using screen = onScreen(SHELLS[2], "step() { sleep 0.2; tput_confirm Sure; read -r a; }; tput_spin Work step");
  await screen.has(/\[y\/N\]$/);
  // The spinner takes a turn meanwhile.
  await Bun.sleep(400);
  screen.type("y\r");
  await screen.has(/y\n\n. Work$/);
});

test.each([
  [{}, [2, 1]],
  [{ NO_COLOR: "1" }, [-1, -1]],
])("with %j, done and failed have the colours %j", async (env, colours) => {
  using screen = onScreen(SHELLS[2], "tput_spin A sleep 0.2; tput_spin B false || :", { env });
  await screen.has("A: done\nB: failed (status 1)");
  expect([0, 1].map((row) => screen.cell(row, 3).getFgColor())).toEqual(colours);
});

test.each(SHELLS.slice(1, 3))("in $name, the spinner turns at most four times a second", async (shell) => {
  const start = performance.now();
  using screen = onScreen(shell, "tput_spin Work sleep 0.6");
  await screen.has("Work: done");
  expect(screen.received.split(" Work").length - 1).toBeLessThanOrEqual(1 + (performance.now() - start) / 250);
});

test("a step that ends within the first pause gets no spinner, and does not wait for that pause", async () => {
  const sleep = executable('#!/bin/sh\n[ "$1" != 0.10 ] || set -- 60\nexec busybox sleep "$1"\n');
  using screen = onScreen(withTools(SHELLS[2], "", { sleep }), "tput_spin Work sleep 0.3");
  await screen.has("Work: done");
  expect([screen.received.includes(" Work"), screen.others().filter((name) => name === "busybox")]).toEqual([
    false,
    [],
  ]);
});

test("with no /proc, as on macOS, a captured stdout is still the step's own", async () => {
  const shell = withMounts(EACH_BUILD[1], "", { "/proc": folder() });
  using screen = onScreen(shell, 'v=$(tput_spin One echo out); tput_spin Two echo noise; echo "got $v"');
  await screen.has("One: done\nTwo: done\ngot out");
});

test("in bash, a step has the caller's set -E and set -x, and so has the caller afterwards", () => {
  const script = "set -Ex; step() { [[ -o errtrace ]]; echo traced; }; tput_spin a step; step";
  const { out, err } = sourced(SHELLS[0], script);
  expect([out, err.match(/^\++ echo traced$/gm).length]).toEqual(["traced\ntraced\n", 2]);
});

test("in zsh, a step has zsh's own options", () => {
  expect(sourced(SHELLS[1], "step() { local list=(a b); echo $list[1]; }; tput_spin a step").out).toBe("a\n");
  const script = "set +e; setopt err_return; step() { false; echo too far; }; tput_spin a step";
  expect(sourced(SHELLS[1], script)).toEqual({ status: 1, out: "", err: "a\na: failed (status 1)\n" });
});

test("real sudo's password prompt stays in view, and its refusal is shown", async () => {
  // With rules of its own, in a mount namespace, sudo asks the user nobody for a password, which it lacks.
  const rules = folder({ sudoers: "Defaults passwd_tries=1\nnobody ALL=(ALL) ALL\n" });
  const asRoot = process.getuid() === 0 ? [] : ["sudo"];
  run([...asRoot, "install", "-o", "root", "-m", "440", `${rules}/sudoers`, `${rules}/installed`]);
  const asNobody = executable(
    `#!/bin/sh -e\nmount --bind ${rules}/installed /etc/sudoers\nexec setpriv --reuid=nobody --regid=nogroup --clear-groups "$@"\n`,
  );
  const sudo = [...asRoot, "unshare", "--mount", asNobody, "sudo -p Password: true"].join(" ");
  using tmux = await inLine(SHELLS[0], `tput_spin Root ${sudo}`);
  await tmux.has(/^Password:\n[^ \n]+ Root$/);
  tmux.type("wrong", "Enter");
  await tmux.has(/^Password:\n(sudo: [^\n]*\n)+Root: failed \(status 1\)\n>$/);
});
