// tput_with and tput_without.
import { describe, expect, test } from "bun:test";
import { ENTERED, FLAGS, LEFT, loop, onPty, started, TRAPS } from "../support/job.js";
import { success } from "../support/run.js";
import { SHELLS, sourced } from "../support/shells.js";
import { TERMINAL_SUBJECTS } from "../support/subjects.js";

const [HIDE, SHOW] = ["\x1b[?25l", "\x1b[?12l\x1b[?25h"];

describe.each(TERMINAL_SUBJECTS)("$label", (shell) => {
  test("a line is read on the screen, and a child has the terminal as it was, Ctrl-Z included", async () => {
    const arms = `r) tput_without keys hide-cursor -- read -r key ;; e) tput_without -- sh -c 'echo editing; read line' ;;`;
    using tmux = await started(shell, { script: loop(TRAPS, arms) });
    tmux.type("r");
    await tmux.isCooked();
    tmux.type("namx", "C-h");
    tmux.type("e");
    await tmux.shows(/\nname$/);
    expect(tmux.format(...FLAGS)).toEqual({ ...ENTERED, cursor_flag: 1 });
    tmux.type("", "Enter");
    await tmux.shows(/^\[name 1\]$/);
    tmux.type("e");
    await tmux.shows(/^before\n.*editing$/s);
    expect([tmux.stty("-g"), tmux.format(...FLAGS)]).toEqual([tmux.original, LEFT]);
    tmux.type("", "C-z");
    await tmux.isBack("Stopped.*");
    tmux.type("fg", "Enter", "Enter");
    await tmux.shows(/^\[e 2\]$/);
    expect(tmux.format(...FLAGS)).toEqual(ENTERED);
    tmux.type("q");
    await tmux.isBack("chosen");
  });

  test("they nest, run in the caller's shell, and give the command's status", async () => {
    const script = `echoes() { stty -a | grep -c ' echo ' || :; }
      inner() { echoes; tput_without keys -- echoes; echoes; set=$1$2; return 7; }
      outer() { tput_with hide-cursor keys -- inner "$@" || echo $?; echoes; }
      tput_with hide-cursor -- outer 'a b' --; echo "$set"; tput_without -- echo alone`;
    expect(await onPty(shell, script)).toEqual({
      ...success("0\n1\n0\n7\n1\na b--\nalone\n"),
      shown: HIDE + SHOW,
      modesKept: true,
    });
  });

  test("the command is under the caller's set -e, and the EXIT trap then leaves", async () => {
    // When set -e ends a script inside any function, zsh runs no EXIT trap.
    const script = `trap tput_leave EXIT ${shell.name === "zsh" ? "ZERR" : ""}; ask() { false; echo went on; }; tput_with keys hide-cursor -- ask; echo went on`;
    expect(await onPty(shell, script)).toMatchObject({ status: 1, out: "", err: "", modesKept: true });
  });

  test("a mistake is named, and changes nothing", async () => {
    const calls = [
      "with keys",
      "with keys --",
      "with kyes -- echo ran",
      "without echo ran",
      "without --",
      "without x -- echo ran",
    ];
    const { err, ...rest } = await onPty(shell, calls.map((call) => `tput_${call} || printf $?`).join("\n"));
    expect(rest).toEqual({ status: 0, out: "222222", shown: "", modesKept: true });
    expect(err).toMatch(
      /with needs --.*with needs a COMMAND.*mode 'kyes'.*without needs --.*without needs a COMMAND.*mode 'x'/s,
    );
  });

  test("with no terminal, only tput_without runs its command", () => {
    expect(sourced(shell, "tput_with keys -- echo ran || echo $?; tput_without -- echo ran")).toEqual(
      success("1\nran\n"),
    );
  });
});

test.each(TERMINAL_SUBJECTS.filter(({ name }) => name === "zsh"))(
  "the command has zsh's own options: $label",
  async (shell) => {
    const script = `setopt extended_glob; list=(a b); words='c d'
    show() { print -r -- $list[1] $#list; printf '<%s>' $words; [[ -o extended_glob ]]; }
    tput_with keys -- show; tput_without -- eval show`;
    expect((await onPty(shell, script)).out).toBe("a 2\n<c d>".repeat(2));
  },
);

test("modes that a crashed child left are not taken for the user's", async () => {
  const script = "tput_enter keys; tput_without -- stty -icrnl raw; tput_leave";
  expect(await onPty(SHELLS[0], script)).toMatchObject({ status: 0, modesKept: true });
});
