// tput_enter, tput_leave and tput_key, in a real terminal.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { Pty } from "./support/pty.js";
import { folder, run, SYSTEM_PATH, success, waitUntil } from "./support/run.js";
import { HELPERS, SHELLS, scriptCommand, sourced, sourcing } from "./support/shells.js";
import { Tmux } from "./support/tmux.js";

const TRAPS = "trap tput_leave EXIT; trap 'exit 130' INT TERM HUP";
/** Shows the last key and the number of keys. After `d` it draws slowly, until the file `go` is there. */
const loop = (traps = TRAPS) => `${traps}; echo $$ >pid; key=none count=0
  tput_enter screen keys hide-cursor no-wrap
  draw() { tput_run clear bold; echo "[$key $count]"; while [ $key = d ] && [ ! -e go ]; do sleep 0.05; done; }
  while draw >&2 && tput_key key; do count=$((count + 1)); [ $key != q ] || break; done
  tput_leave; echo chosen`;

const FLAGS = ["alternate_on", "cursor_flag", "wrap_flag"];
const ENTERED = { alternate_on: 1, cursor_flag: 0, wrap_flag: 0 };
const LEFT = { alternate_on: 0, cursor_flag: 1, wrap_flag: 1 };

/** dash, which repairs nothing by itself, at a prompt in tmux, whose own entry has no way to stop wrapping. `line` says how to run the script. */
async function started(shell, { script = loop(), line = (job) => job } = {}) {
  const cwd = folder({ script: sourcing(script) });
  const tmux = new Tmux(["PS1=>", "TERM=xterm-256color", "dash"]);
  const tty = tmux.call("display-message", "-p", "#{pane_tty}").trim();
  const modes = () => run(["stty", "-g", "-F", tty]).out;
  tmux.type(`cd ${cwd}; stty erase ^H -ixon; clear; echo before`, "Enter");
  await tmux.shows(/^before\n>$/);
  const original = modes();
  tmux.type(line(`${shell.argv.join(" ")} script`), "Enter");
  await tmux.shows(/^\[none 0\]/);
  return Object.assign(tmux, {
    cwd,
    pid: () => Number(readFileSync(`${cwd}/pid`, "latin1")),
    waitsForKey: () => tmux.runs(/libexec.*--screen.--.key/),
    /** Waits for the prompt after `ending`, and expects all to be as it was. */
    async isBack(ending) {
      expect(await tmux.shows(new RegExp(`${ending}\n>$`))).toMatch(/^before\n(?!.*\[\w+ \d+\])/s);
      expect([modes(), tmux.format(...FLAGS)]).toEqual([original, LEFT]);
      expect(tmux.screen("-e")).not.toContain("\x1b[1m");
    },
  });
}

const withStatus = (job) => `trap : INT; ${job}; echo status $?`;

describe.each(SHELLS)("$name", (shell) => {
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

  test.each(["C-c", "kill"])("%s ends it while it waits, and the next key is the user's shell's", async (how) => {
    using tmux = await started(shell, { line: withStatus });
    await tmux.waitsForKey();
    if (how === "kill") process.kill(tmux.pid());
    else tmux.type("", how);
    await tmux.isBack("status 130");
    tmux.type("echo next", "Enter");
    await tmux.isBack("\nnext");
  });

  test("a script that ignores Ctrl-C goes on waiting, and one that traps it gets status 130", async () => {
    const script = `trap '' INT; tput_enter keys; tput_key k; trap : INT; echo "got $k"; tput_key k || echo "status $?"; sleep 60`;
    using tmux = new Tmux(scriptCommand(shell, sourcing(script)));
    await tmux.runs(/libexec.*--screen.--.key/);
    tmux.type("", "C-c");
    await Bun.sleep(200);
    tmux.type("x");
    await tmux.shows(/got x$/);
    await tmux.runs(/libexec.*--screen.--.key/);
    tmux.type("", "C-c");
    await tmux.shows(/got x\nstatus 130$/);
  });

  test("closing the window ends it and its engine", async () => {
    using tmux = await started(shell);
    await tmux.waitsForKey();
    const isAlive = () => run(["pgrep", "--pgroup", `${tmux.pid()}`, "--runstates", "D,R,S,T"]).status === 0;
    expect(isAlive()).toBe(true);
    tmux.call("kill-window");
    await waitUntil(() => !isAlive());
  });

  const onPty = async (script, env) => {
    using pty = new Pty();
    const before = pty.state();
    const result = await pty.run(scriptCommand(shell, sourcing(script)), { stdin: pty.fd, env });
    return { ...result, modesKept: Bun.deepEquals(pty.state(), before) };
  };

  test("a second tput_enter adds to the first, and a second tput_leave does nothing", async () => {
    const script = `set -a; tput_enter hide-cursor; tput_enter keys hide-cursor screen; stty -a | grep -o -- ' -echo '
      k=old; tput_key --timeout 0.05 k || echo "$? <$k>"; tput_key --timeout=0 k || env | grep -c _tput_ || :
      . ${HELPERS}; tput_leave; tput_leave`;
    expect(await onPty(script, { TERM: "tmux" })).toEqual({
      ...success(" -echo \n1 <>\n0\n"),
      shown: "\x1b[?25l\x1b[?1049h\x1b[34h\x1b[?25h\x1b[?1049l\x1b[m\x0f",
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

test.each(["tput_key k", "tput_var k key"])(
  "in zsh, %s succeeds after its child was stopped and went on",
  async (call) => {
    using tmux = new Tmux(
      scriptCommand(ZSH, sourcing(`tput_enter keys; ${call} && echo "got $k" || echo failed; sleep 60`)),
    );
    await tmux.runs(/libexec.*key/);
    // Only the children stop, so that zsh is sure to hear of it.
    for (const signal of ["STOP", "CONT"]) {
      run(["pkill", `-${signal}`, "--parent", `${tmux.format("pane_pid").pane_pid}`]);
      await Bun.sleep(50);
    }
    tmux.type("x");
    expect(await tmux.shows(/got|failed/)).toBe("got x");
  },
);

test.each(["vt52", "nope", undefined])("what %p lacks is left out", async (TERM) => {
  using pty = new Pty();
  pty.type("x");
  const script = sourcing("tput_enter screen keys hide-cursor no-wrap; tput_key k; tput_leave; echo $k");
  expect(await pty.run(scriptCommand(DASH, script), { stdin: pty.fd, env: { TERM } })).toEqual({
    ...success("x\n"),
    shown: "x",
  });
});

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

test("bash needs only the EXIT trap, and its engine takes no key once the script is killed", async () => {
  // The caller is a script too, so the engine stays in the foreground, where it could read.
  const line = (job) => `sh -c '${job}; echo status $?; sleep 1; read -r word; echo "got $word"'`;
  using tmux = await started(BASH, { script: loop("trap tput_leave EXIT"), line });
  await tmux.waitsForKey();
  process.kill(tmux.pid());
  await tmux.shows(/status 143$/);
  tmux.type("next", "Enter");
  await tmux.isBack("got next");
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

test("it works in a script that is piped to sudo", async () => {
  const line = () =>
    `cat script | sudo -n env TPUT_CACHE=0 PATH=${HELPERS.replace("share/tput/tput.sh", "bin")}:${SYSTEM_PATH} sh`;
  using tmux = await started(DASH, { line });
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
