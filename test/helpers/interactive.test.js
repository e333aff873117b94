// tput_enter, tput_leave and tput_key, in a real terminal.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { ENTERED, FLAGS, loop, onPty, started, TRAPS, withStatus } from "../support/job.js";
import { Pty } from "../support/pty.js";
import { folder, run, SYSTEM_PATH, success, waitUntil } from "../support/run.js";
import { HELPERS, SHELLS, scriptCommand, sourced, sourcedCommand, sourcing, traced } from "../support/shells.js";
import { PORTABLE_ALONE, TERMINAL_SUBJECTS } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

describe.each(TERMINAL_SUBJECTS)("$label", (shell) => {
  test("inside $(...), no held key is lost or echoed, and resizes come while it waits and while it draws", async () => {
    using tmux = await started(shell, { line: (job) => `echo "<$(${job})>"` });
    expect(tmux.format(...FLAGS)).toEqual(ENTERED);
    tmux.type("", ...Array(12).fill("Down"));
    await tmux.shows(/^\[down 12\]$/);
    await tmux.waitsForKey();
    tmux.call("resize-window", "-x", "70", "-y", "20");
    await tmux.shows(/^\[resize 1[34]\]$/);
    tmux.type("d");
    await tmux.shows(/^\[d \d+\]$/);
    tmux.call("resize-window", "-x", "90", "-y", "22");
    await Bun.write(`${tmux.cwd}/go`, "");
    await tmux.shows(/^\[resize \d+\]$/);
    tmux.type("q");
    await tmux.isBack("<chosen>");
  });

  test("Ctrl-Z gives the terminal back, fg takes it again, and Ctrl-C while it draws ends it", async () => {
    using tmux = await started(shell);
    tmux.type("", "C-z");
    await tmux.isBack("Stopped.*");
    tmux.type("fg", "Enter");
    await tmux.shows(/^\[resize 1\]$/);
    expect(tmux.format(...FLAGS)).toEqual(ENTERED);
    tmux.type("d");
    await tmux.shows(/^\[d 2\]$/);
    tmux.type("", "C-c");
    await waitUntil(() => !tmux.format("alternate_on").alternate_on);
    await tmux.isBack("");
  });

  test("kill ends it while it waits, and the next key is the user's shell's", async () => {
    using tmux = await started(shell, { line: withStatus });
    await tmux.waitsForKey();
    process.kill(tmux.pid());
    await tmux.isBack("status 130");
    tmux.type("echo next", "Enter");
    await tmux.isBack("\nnext");
  });

  test("Ctrl-S and Ctrl-V are keys, and a scrolling region ends with the screen", async () => {
    using tmux = await started(shell, { script: loop(TRAPS, "c) tput_run csr 0 5 ;;") });
    tmux.type("", "C-s");
    await tmux.shows(/^\[ctrl-s 1\]$/);
    tmux.type("c", "C-v");
    await tmux.shows(/^\[ctrl-v 3\]$/);
    expect(tmux.format("scroll_region_lower")).toEqual({ scroll_region_lower: 5 });
    tmux.type("q");
    await tmux.isBack("chosen");
    expect(tmux.format("scroll_region_lower")).toEqual({ scroll_region_lower: 23 });
  });

  test("closing the window ends it and its children", async () => {
    using tmux = await started(shell);
    await tmux.waitsForKey();
    const isAlive = () => run(["pgrep", "--pgroup", `${tmux.pid()}`, "--runstates", "D,R,S,T"]).status === 0;
    expect(isAlive()).toBe(true);
    tmux.call("kill-window");
    await waitUntil(() => !isAlive());
  });

  test("a second tput_enter adds to the first and sets its modes again, and a second tput_leave does nothing", async () => {
    const script = `set -a; tput_enter hide-cursor keys; stty echo; tput_enter keys hide-cursor no-wrap; stty -a | grep -o -- ' -echo '
      k=old; tput_key --timeout 0.05 k || echo "$? <$k>"; tput_key --timeout=0 k || env | grep -c -e _tput_ -e '^_[A-Z][a-z]' || :
      . ${shell.helpers}; tput_leave; tput_leave`;
    expect(await onPty(shell, script)).toEqual({
      ...success(" -echo \n1 <>\n0\n"),
      shown: "\x1b[?25l\x1b[?25l\x1b[?7l\x1b[?7h\x1b[?12l\x1b[?25h\x1b(B\x1b[m",
      modesKept: true,
    });
  });

  test("bad input is named, and changes nothing", async () => {
    const calls = [
      "tput_enter keys scren",
      "tput_enter -q",
      "tput_key --timeout soon k",
      "tput_key 'k;'",
      "tput_key",
      "tput_key k l",
    ];
    const { err, ...rest } = await onPty(
      shell,
      `k=old; ${calls.map((call) => `${call} || printf $?; `).join("")} tput_leave; echo $k`,
    );
    expect(rest).toEqual({ status: 0, out: "222222old\n", shown: "", modesKept: true });
    expect(err).toMatch(/unknown mode 'scren'\n.*screen.*'-q'.*'soon'.*'k;'.*NAME, not ''.*NAME, not 'k l'/s);
  });

  test("with no terminal", () => {
    const script = 'k=old; tput_enter screen keys || echo $?; tput_key k || echo "$? <$k>"; tput_leave';
    expect(sourced(shell, script)).toEqual(success("1\n1 <>\n"));
  });
});

const [BASH, ZSH, DASH] = SHELLS;

test("in zsh, tput_var succeeds after its child was stopped and went on", async () => {
  using tmux = new Tmux(
    sourcedCommand(ZSH, `tput_enter keys; tput_var k key && echo "got $k" || echo failed; sleep 60`),
  );
  await tmux.runs(/libexec.*key/);
  // Only the children stop, so that zsh is sure to hear of it.
  for (const signal of ["STOP", "CONT"]) {
    run(["pkill", `-${signal}`, "--parent", `${tmux.format("pane_pid").pane_pid}`]);
    await Bun.sleep(50);
  }
  tmux.type("x");
  expect(await tmux.shows(/got|failed/)).toBe("got x");
});

test.each(["vt52", "nope", undefined])("what %p lacks is left out", async (TERM) => {
  using pty = new Pty();
  pty.type("x");
  const script = sourcing("tput_enter screen keys hide-cursor no-wrap; tput_key k; tput_leave; echo $k");
  expect(await pty.run(scriptCommand(DASH, script), { stdin: pty.fd, env: { TERM } })).toEqual({
    ...success("x\n"),
    shown: "x",
  });
});

test.each([DASH, PORTABLE_ALONE[2]])(
  "tmux and GNU screen have no-wrap, though their entries lack it: $label",
  async (shell) => {
    for (const TERM of ["tmux-256color", "screen", "screen.xterm-256color"]) {
      const { shown } = await onPty(shell, "tput_enter no-wrap; printf in >&0; tput_leave", { TERM });
      expect(shown, TERM).toStartWith("\x1b[?7lin\x1b[?7h");
    }
  },
);

test("a time-out of more than a second is kept to, and without one it goes on waiting", async () => {
  using pty = new Pty();
  const script = sourcing("tput_key --timeout 1.5 k || echo none >&2; tput_key k; echo $k");
  const start = Date.now();
  let timedOut = 0;
  const typeLate = (shown) => {
    if (shown.includes("none")) timedOut ||= Date.now();
    if (timedOut && Date.now() - timedOut > 1500) pty.type("x");
  };
  expect((await pty.run(scriptCommand(DASH, script), { stderr: pty.fd }, typeLate)).out).toBe("x\n");
  expect(timedOut - start).toBeGreaterThanOrEqual(1500);
});

test("bash needs only the EXIT trap, and no key is taken once the script is killed", async () => {
  // The caller is a script too, so a child that was left behind would stay in the foreground, where it could read.
  const line = (job) => `sh -c '${job}; echo status $?; sleep 1; read -r word; echo "got $word"'`;
  using tmux = await started(BASH, { script: loop("trap tput_leave EXIT"), line });
  await tmux.waitsForKey();
  process.kill(tmux.pid());
  await tmux.shows(/status 143$/);
  tmux.type("next", "Enter");
  await tmux.isBack("got next");
});

test.each(SHELLS)("in $name, keys and ticks start no engine, and where the shell can read them no process", (shell) => {
  using pty = new Pty("-icanon -echo rows 40 cols 100");
  const cost = (count) => {
    pty.type("a\x1b[A".repeat(count));
    const script = `tput_enter keys; n=0; all=; while [ $n -lt ${count} ]; do n=$((n + 1)); tput_key k; tput_key l; all=$all$k$l; done
      while [ $n -gt 0 ]; do n=$((n - 1)); tput_key --timeout 0.001 k || :; done; tput_leave; echo $all`;
    const start = Date.now();
    const { out, programs, forks } = traced(shell, sourcing(script), { stdin: pty.fd, stderr: pty.fd });
    expect([out, programs.filter((path) => path.endsWith("/tput"))]).toEqual([`${"aup".repeat(count)}\n`, []]);
    return { forks, looks: Math.ceil((Date.now() - start) / 150) };
  };
  sourced(shell, "");
  // From busybox 1.38 on, its read is not safe to use.
  const needsDd =
    shell.name === "dash" || (shell.name === "busybox" && / v1\.(3[89]|[4-9]\d)/.test(run(["busybox"]).out));
  const [few, many] = [cost(1), cost(needsDd ? 3 : 15)];
  if (!needsDd) expect(many.forks - few.forks).toBeLessThanOrEqual(many.looks);
});

test("a script that only sets colours loads nothing for keys, modes or widths", () => {
  const script =
    "trap tput_leave EXIT; tput_style a=red; tput_run bold; tput_leave; command -v _tput_switch _tput_walk || :";
  expect(sourced(BASH, script)).toEqual(success("\x1b[1m"));
  expect(sourced(BASH, `tput_enter keys || tput_var v textwidth a; ${script}`).out).toEndWith(
    "_tput_switch\n_tput_walk\n",
  );
});

test("a job that is killed while it is stopped ends, and leaves the shell's screen alone", async () => {
  using tmux = await started(BASH);
  tmux.type("", "C-z");
  await tmux.isBack("Stopped.*");
  tmux.type("seq 3; kill %1; bg >/dev/null; wait; echo gone", "Enter");
  await tmux.isBack("1\n2\n3\n.*gone(\n.*)?");
});

test("Ctrl-Z that is pressed while it draws takes effect at the next tput_key", async () => {
  using tmux = await started(DASH);
  tmux.type("d");
  await tmux.shows(/^\[d 1\]$/);
  tmux.type("", "C-z");
  await Bun.write(`${tmux.cwd}/go`, "");
  await tmux.isBack("Stopped.*");
});

test.each([DASH, PORTABLE_ALONE[2]])("it works in a script that is piped to sudo: $label", async (shell) => {
  const line = () =>
    `cat script | sudo -n env TPUT_CACHE=0 PATH=${HELPERS.replace("share/tput/tput.sh", "bin")}:${SYSTEM_PATH} sh`;
  using tmux = await started(shell, { line });
  tmux.type("", "Up");
  await tmux.shows(/^\[up 1\]$/);
  tmux.type("q");
  await tmux.isBack("chosen");
});

test("xterm's modes and cursor are as they were afterwards", () => {
  const state = "stty -g; tput --timeout 20 cursor";
  const script = `exec >answers; tput cup 3 7 >&2; ${state}
    (. ${HELPERS}; ${TRAPS}; tput_enter screen keys hide-cursor; tput cup 9 9 >&2
      printf '\\033[5n' >&2; tput_key --timeout 20 k; echo "$k")
    ${state}`;
  const cwd = folder({ script });
  run(["xvfb-run", "-a", "xterm", "-e", "sh", "script"], { cwd });
  expect(readFileSync(`${cwd}/answers`, "latin1")).toMatch(/^([\da-f:]+\n3 7\n)unknown\n\1$/);
});
