import { describe, expect, test } from "bun:test";
import { ASKERS, inLine } from "./support/asking.js";
import { TRAPS } from "./support/job.js";
import { Pty } from "./support/pty.js";
import { folder, run } from "./support/run.js";
import { SHELLS, sourced, sourcedCommand } from "./support/shells.js";
import { executable } from "./support/subjects.js";

/** A step that lasts until the file `go` is there. */
const WAIT = "sh -c 'until [ -e go ]; do sleep 0.05; done'";
const SPINNING = /^[^ \n]+ Working on it$/;
const go = (tmux) => Bun.write(`${tmux.cwd}/go`, "");

async function onTerminal(shell, script, env) {
  using pty = new Pty();
  const { shown, ...result } = await pty.run(sourcedCommand(shell, script), { stderr: pty.fd, input: "in", env });
  return {
    ...result,
    shown: Bun.stripANSI(shown.replaceAll("\x1b7", "").replaceAll("\x1b8", "")).replaceAll("\r", ""),
  };
}

describe.each(ASKERS)("$label", (shell) => {
  test("a step keeps its stdin and a captured stdout, and its output shows only if it fails", async () => {
    const script = `step() { cat; echo noise >&2; sleep 60 >&2 & echo $! >daemon; }; v=$(tput_spin One step); echo "got $v"; kill $(cat daemon)
      long() { seq 20000; printf end >&2; return 7; }; tput_spin Two long >&2 || echo $?`;
    const { out, shown } = await onTerminal(shell, `cd ${folder()}; ${script}`);
    const numbers = Array.from({ length: 20000 }, (_, at) => `${at + 1}\n`).join("");
    expect([out, shown.replace(/[^ \n]+ (One|Two)(?!:)/g, "")]).toEqual([
      "got in\n7\n",
      `One: done\n${numbers}end\nTwo: failed (status 7)\n`,
    ]);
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
      (set +e; tput_spin A step; echo $v); set -a; tput_spin B sh -c 'env | grep -c ^_tput_ || :'; tput_spin C step; echo too far`;
    expect(sourced(shell, script)).toEqual({
      status: 1,
      out: "three\nwent on\nkept\n0\nthree\n",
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
      await tmux.has(cols > 20 ? SPINNING : /^[^ \n]+ Workin.$/);
    }
    tmux.type("", "C-z");
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>$/);
    tmux.type("fg", "Enter");
    await tmux.has(/Working on it$/);
    await go(tmux);
    await tmux.has(/^[^\n]*Stopped[^\n]*\n>fg\n[^\n]*\nWorking on it: done\n>$/);
    await tmux.isTidy();
  });

  test.each([
    ["Ctrl-C", ":", (tmux) => tmux.type("", "C-c")],
    ["Ctrl-C, with the usual traps", TRAPS, (tmux) => tmux.type("", "C-c")],
    ["kill", ":", async (tmux) => process.kill(await tmux.pid())],
  ])("%s leaves no spinner, process or file", async (_, traps, end) => {
    using tmux = await inLine(
      shell,
      `${traps}; step() { ${WAIT}; echo too far; }; tput_spin 'Working on it' step; echo too far`,
    );
    await tmux.has(SPINNING);
    await end(tmux);
    await tmux.isTidy();
    await tmux.has(/^(\^C|Terminated)?\n?>$/);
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

test.each(ASKERS.filter(({ dialect }) => dialect !== "sh"))("a failed step fires an ERR trap once: $label", (shell) => {
  const options = shell.name === "bash" ? "set -E -o pipefail" : "setopt pipe_fail ksh_arrays";
  const script = `set +e; ${options}; trap 'echo fired' ERR; tput_spin a true; tput_spin b false; set -e; tput_spin c false`;
  expect(sourced(shell, script)).toMatchObject({ status: 1, out: "fired\nfired\n" });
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
