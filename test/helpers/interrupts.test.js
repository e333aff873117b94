// Ctrl-C and the quit key in a waiting tput_key put the terminal back before the signal, so they need no trap.
import { describe, expect, test } from "bun:test";
import { FLAGS, LEFT, loop, onPty, started, TRAPS } from "../support/job.js";
import { Pty } from "../support/pty.js";
import { folder, success, waitUntil } from "../support/run.js";
import { SHELLS, sourcedCommand } from "../support/shells.js";
import { PORTABLE_WITH_NCURSES, TERMINAL_SUBJECTS } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

const NO_TRAP = loop(":");

describe.each(TERMINAL_SUBJECTS)("$label", (shell) => {
  test.each([
    ["in $(...)", NO_TRAP, (job) => `choice=$(${job})`],
    ["in a function in $(...)", `menu() { ${NO_TRAP}; }; choice=$(menu); echo lived`, (job) => job],
    ["in a pipeline", NO_TRAP, (job) => `: | ${job} | cat`],
  ])("Ctrl-C %s", async (_, script, line) => {
    using tmux = await started(shell, { script, line });
    await tmux.waitsForKey();
    tmux.type("", "C-c");
    await tmux.isBack("");
    expect(tmux.screen()).not.toMatch(/lived|chosen/);
  });

  test.each([
    ["no trap", "", "tput_key k"],
    ["no trap, where keys is not on", "", "tput_key k", "screen hide-cursor"],
    ["the documented traps, outside tput_key", `${TRAPS};`, "sleep 5"],
  ])(
    "a second Ctrl-C, however soon, finds the terminal put back, with %s",
    async (_, traps, wait, modes = "screen keys") => {
      for (const gap of [1, 2, 4, 7]) {
        // Without noflsh, the kernel may drop output that this test, which is asleep, has not read yet.
        using pty = new Pty("noflsh rows 40 cols 100");
        const before = pty.state();
        const script = sourcedCommand(shell, `${traps} tput_enter ${modes}; echo ready >&2; ${wait}`);
        const isWaiting = (shown) =>
          shown.includes("ready") && (traps !== "" || pty.stty("-a").includes("intr = <undef>"));
        let hasTyped = false;
        const argv = pty.controlling(["sh", "-c", 'trap : INT; "$@"; sleep 0.1', "sh", ...script]);
        const { shown } = await pty.run(argv, { stdin: pty.fd, stderr: pty.fd }, (sofar) => {
          if (hasTyped || !isWaiting(sofar)) return;
          hasTyped = true;
          pty.type("\x03");
          Bun.sleepSync(gap);
          pty.type("\x03");
        });
        expect([shown.match(/1049[hl]/g).at(-1), pty.state()], `${gap} ms`).toEqual(["1049l", before]);
      }
    },
  );

  test("a time-out ends after another program has run stty sane", async () => {
    const script = "tput_enter keys; stty sane; tput_key --timeout 0.2 k || echo $?; tput_leave";
    expect(await onPty(shell, script)).toMatchObject({ out: "1\n", err: "", modesKept: true });
  });

  test("a time-out's leading zeros do not make it octal", async () => {
    using pty = new Pty("-icanon -echo");
    pty.type("ab");
    const script = "for time in 08 0.09 0.08; do tput_key --timeout $time k || k=none; echo $k; done";
    expect(await pty.run(sourcedCommand(shell, script), { stdin: pty.fd })).toMatchObject(success("a\nb\nnone\n"));
  });

  test("a script that ignores Ctrl-C gets resize, and one that traps it gets status 130 and then resize", async () => {
    const script = `show() { code=0; tput_key k || code=$?; echo "$code <$k> $(stty -a | grep -c ' -echo ')"; }
      trap '' INT; tput_enter keys; show; trap 'echo trap' INT; show; show; sleep 60`;
    using tmux = new Tmux(sourcedCommand(shell, script));
    await tmux.waitsForKey();
    tmux.type("", "C-c");
    await tmux.shows(/^0 <resize> 1$/);
    await tmux.waitsForKey();
    tmux.type("", "C-c");
    await tmux.shows(/\ntrap\n130 <> 1\n0 <resize> 1$/);
  });

  // bash runs a trap inside its `read -t`, whose time is up by when these call a helper.
  test("a slow trap can call helpers in a short tput_key, which still times out", async () => {
    const script = `trap 'sleep 0.1; tput_has cup && echo $n >&2; n=$((n + 1))' USR1; tput_enter keys; n=0
      for turn in 1 2; do
        (sleep 0.03; kill -USR1 $$) &
        until [ $n = $turn ]; do tput_key --timeout 0.05 k || :; done
      done
      tput_leave`;
    expect(await onPty(shell, script)).toMatchObject({ status: 0, out: "", err: "0\n1\n", modesKept: true });
  });

  test("a slow EXIT trap puts the terminal back after a signal in a short tput_key", async () => {
    const script = `trap 'sleep 0.1; tput_leave; echo left' EXIT; ${shell.name === "bash" ? "" : "trap exit TERM;"} tput_enter keys
      (sleep 0.03; kill $$) &
      while :; do tput_key --timeout 0.05 k || :; done`;
    expect(await onPty(shell, script)).toMatchObject({ out: "left\n", err: "", modesKept: true });
  });
});

// The other shells ignore QUIT by themselves.
test.each(TERMINAL_SUBJECTS.filter(({ name }) => name === "dash"))("the user's own quit key: $label", async (shell) => {
  using tmux = await started(shell, { script: NO_TRAP });
  await tmux.waitsForKey();
  tmux.type("", "C-g");
  await tmux.isBack("Quit.*");
});

test.each(TERMINAL_SUBJECTS.filter(({ name }) => name === "bash"))(
  "a slow WINCH trap can use $(...): $label",
  async (shell) => {
    const script = `trap 'sleep 0.25; echo "$(echo resized)"' WINCH; tput_enter keys; (sleep 0.15; kill -WINCH $$) &
    tput_key --timeout 0.5 k || echo $?; tput_leave`;
    expect(await onPty(shell, script)).toMatchObject({ status: 0, out: "resized\n1\n", err: "", modesKept: true });
  },
);

test("in zsh, traps that were set inside main()", async () => {
  using tmux = await started(SHELLS[1], { script: `main() { ${loop()}; }; main` });
  await tmux.waitsForKey();
  tmux.type("", "C-c");
  await tmux.isBack("");
});

describe.each([...SHELLS.slice(0, 2), ...PORTABLE_WITH_NCURSES.slice(0, 2)])("at the prompt of $label", (shell) => {
  const BINDING = { bash: `bind -x '"\\C-t": menu'`, zsh: "zle -N menu; bindkey '^T' menu" };
  const SETUP = `. ${shell.helpers}; PS1='> '; ${BINDING[shell.name]}
    menu() { tput_enter screen keys hide-cursor; echo choose; tput_key k; tput_leave; chosen=$k; }`;

  test.each([
    ["a function", ["menu", "Enter"]],
    ["a widget", ["", "C-t"]],
  ])("%s takes a key, and Ctrl-C in it leaves a terminal that works", async (_, opening) => {
    const cwd = folder({ setup: SETUP });
    using tmux = new Tmux(shell.argv);
    /** The modes that a command gets, which are not the line editor's. */
    const modes = async (label) => {
      tmux.type(`clear; echo "${label} <\${chosen-}> $(stty -g)"`, "Enter");
      return /> (\S+)\n>$/.exec(await tmux.shows(new RegExp(`^${label} <\\w*> \\S+\n>$`)))[1];
    };
    tmux.call("resize-window", "-x", "200");
    tmux.type(`. ${cwd}/setup`, "Enter");
    const before = await modes("start");
    for (const key of ["Up", "C-c"]) {
      tmux.type(...opening);
      await tmux.waitsForKey();
      tmux.type("", key);
      await waitUntil(() => !tmux.format("alternate_on").alternate_on);
      await tmux.isEditingLine();
      expect([await modes(key), tmux.format(...FLAGS)]).toEqual([before, LEFT]);
      expect(tmux.screen()).toContain("<up>");
    }
  });
});
