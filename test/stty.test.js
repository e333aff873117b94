// Not every stty is GNU's. busybox's is the real one. uutils's is a mock, made from what its source and tracker say.
import { describe, expect, test } from "bun:test";
import { cpSync } from "node:fs";
import { started } from "./support/job.js";
import { Pty } from "./support/pty.js";
import { folder, success, TPUT } from "./support/run.js";
import { SHELLS, sourced, sourcedCommand } from "./support/shells.js";
import { executable, withBusyboxTools, withTools } from "./support/subjects.js";
import { Tmux } from "./support/tmux.js";

const GNU = `${folder()}/stty`;
cpSync("/bin/stty", GNU);

/** It refuses its own -g output, and sets the modes even to print the size. Older copies also refuse min and time. */
const mockOfUutils = (refused) =>
  executable(`#!/bin/sh
case " $* " in ${refused}) echo "stty: invalid argument" >&2; exit 1 ;; esac
[ "$1" != size ] || ${GNU} "$(${GNU} -g)"
exec ${GNU} "$@"
`);
const withUutils = (shell) => withTools(shell, ", uutils", { stty: mockOfUutils("*:*") });
const withOldUutils = (shell) => withTools(shell, ", old uutils", { stty: mockOfUutils("*:*|*' min '*") });

const [BASH, ZSH, DASH] = SHELLS;

test.each([...SHELLS.map(withUutils), withOldUutils(BASH), withOldUutils(ZSH), withBusyboxTools(DASH)])(
  "the modes are put back exactly: $label",
  async (shell) => {
    using tmux = await started(shell);
    await tmux.waitsForKey();
    tmux.type("", "C-z");
    await tmux.isBack("Stopped.*");
    tmux.type("fg", "Enter");
    await tmux.shows(/^\[resize 1\]$/);
    tmux.type("q");
    await tmux.isBack("chosen");
  },
);

test("with uutils's, a background job that asks for the size is not stopped, as it is by stty itself", async () => {
  const script = `${TPUT} bold >/dev/null; set -m
    { ${TPUT} cols; tput_run lines; } & wait $!
    stty size & wait $! || echo "stopped by $(kill -l $?)"; sleep 60`;
  using tmux = new Tmux(["env", "--default-signal", ...sourcedCommand(withUutils(BASH), script)]);
  expect(await tmux.shows(/stopped/)).toMatch(/^80\n24\n.*stopped by TTOU$/s);
});

describe.each(SHELLS.map(withBusyboxTools))("$label", (shell) => {
  const calls = `${TPUT} -Txterm cols; tput_run -Txterm cols lines; ${TPUT} cols; tput_run lines`;

  test.each([
    ["rows 40 cols 100", "export LINES=7 COLUMNS=9", "100 100 40 9 7"],
    ["rows 40 cols 100", "export COLUMNS=9", "100 100 40 9 40"],
    ["rows 0 cols 0", ":", "80 80 24 80 24"],
    ["rows 0 cols 0", "export LINES=7 COLUMNS=9", "80 80 24 9 7"],
  ])("the size with a window of %s after %j", (window, setup, sizes) => {
    using pty = new Pty(window);
    sourced(shell, "", { env: { TERM: "xterm" } });
    expect(sourced(shell, `${setup}; ${calls}`, { env: { TERM: "xterm" }, stdin: pty.fd })).toEqual(
      success(`${sizes.replaceAll(" ", "\n")}\n`),
    );
  });
});
