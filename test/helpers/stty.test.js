// Not every stty or dd is GNU's. busybox's are the real ones. uutils's are mocks, made from what its source and tracker say.
import { describe, expect, test } from "bun:test";
import { cpSync } from "node:fs";
import { onPty, started } from "../support/job.js";
import { Pty } from "../support/pty.js";
import { folder, success } from "../support/run.js";
import { SHELLS, sourced, sourcedCommand, sourcing } from "../support/shells.js";
import { executable, PORTABLE_ALONE, withBusyboxTools, withMounts, withTools } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";
import { SCRIPT_FRONT } from "../support/trees.js";

const FRONT = SCRIPT_FRONT.join(" ");

const [GNU, GNU_DD] = ["stty", "dd"].map((name) => {
  const copy = `${folder()}/${name}`;
  cpSync(`/bin/${name}`, copy);
  return copy;
});

/**
 * It refuses its own -g output, sets the modes even to print the size, and takes its language from LANG alone. Older
 * copies also refuse min and time.
 */
const mockOfUutils = (refused) =>
  executable(`#!/bin/sh
case " $* " in ${refused}) echo "stty: invalid argument" >&2; exit 1 ;; esac
[ "$1" != size ] || ${GNU} "$(${GNU} -g)"
case $1:$LANG in -a:fr*) ${GNU} -a | sed 's/<undef>/<ind>/g; s/ = / : /g'; exit ;; esac
exec ${GNU} "$@"
`);
const withUutils = (shell) => withTools(shell, ", uutils", { stty: mockOfUutils("*:*") });
const withOldUutils = (shell) => withTools(shell, ", old uutils", { stty: mockOfUutils("*:*|*' min '*") });

const [BASH, ZSH, DASH] = SHELLS;

test.each([...SHELLS.map(withUutils), withOldUutils(BASH), withOldUutils(ZSH), withBusyboxTools(DASH)])(
  "the modes are put back exactly: $label",
  async (shell) => {
    using tmux = await started(shell, { line: (job) => `LANG=fr_FR.UTF-8 ${job}` });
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
  const script = `${FRONT} bold >/dev/null; set -m
    { ${FRONT} cols; tput_run lines; } & wait $!
    stty size & wait $! || echo "stopped by $(kill -l $?)"; sleep 60`;
  using tmux = new Tmux(["env", "--default-signal", ...sourcedCommand(withUutils(BASH), script)]);
  expect(await tmux.shows(/stopped/)).toMatch(/^80\n24\n.*stopped by TTOU$/s);
});

/** Before version 0.6 it prints its counts before the data. */
const UUTILS_DD = executable(`#!/bin/sh
data=$(mktemp); counts=$(${GNU_DD} "$@" 2>&1 >"$data") || exit
echo "$counts" | sed 's/records/enregistrements/' >&2; cat "$data"; rm "$data"
`);

test.each([DASH, PORTABLE_ALONE[2]].map((shell) => withTools(shell, ", uutils's dd", { dd: UUTILS_DD })))(
  "keys do not depend on the order or the words of dd's messages: $label",
  async (shell) => {
    using pty = new Pty("-icanon -echo");
    pty.type("1\x1b[A\r\0+");
    const script = 'tput_enter keys; while tput_key --timeout 0.2 k; do echo "$k"; done';
    expect(await pty.run(sourcedCommand(shell, script), { stdin: pty.fd })).toMatchObject(
      success("1\nup\nenter\nctrl-space\n+\n"),
    );
  },
);

/** As on macOS, where only some shells have a clock. */
const withoutUptime = (shell) => withMounts(shell, ", no /proc/uptime", { "/proc/uptime": "/dev/null" });

test.each([...SHELLS, PORTABLE_ALONE[2]].map(withoutUptime))("an orphan's wait ends: $label", async (shell) => {
  const cwd = folder({ script: sourcing("tput_enter keys; echo ready; tput_key k || echo ended $?", shell) });
  const parent = `${shell.argv.join(" ")} ${cwd}/script & until [ -e ${cwd}/go ]; do sleep 0.05; done`;
  using tmux = new Tmux(["dash", "-c", 'set -m; dash -c "$0"; sleep 60', parent]);
  await tmux.waitsForKey();
  await Bun.write(`${cwd}/go`, "");
  await tmux.shows(/^ready\nended 1$/);
});

test("a wait ends when dd fails", async () => {
  const shell = withTools(DASH, "", { dd: executable("#!/bin/sh\necho 'dd: Input/output error' >&2; exit 1\n") });
  expect(await onPty(shell, "tput_key k || echo $?")).toMatchObject({ ...success("1\n"), modesKept: true });
});

describe.each(SHELLS.map(withBusyboxTools))("$label", (shell) => {
  const calls = `${FRONT} -Txterm cols; tput_run -Txterm cols lines; ${FRONT} cols; tput_run lines`;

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
