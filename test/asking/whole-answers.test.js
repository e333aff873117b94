// Status 0 means a whole and true answer, however long the list, and whichever tool fails.
import { expect, test } from "bun:test";
import { readFileSync, symlinkSync } from "node:fs";
import { answered, DOWN, EACH_BUILD, EACH_SHELL, onScreen } from "../support/asking.js";
import { folder, seeded } from "../support/run.js";
import { SHELLS } from "../support/shells.js";
import { executable, withTools } from "../support/subjects.js";

/**
 * Stands for the tool of its name. At the call whose number is FAIL, it prints only the start of the output, and fails.
 * It heeds GREP_OPTIONS, as macOS's grep does.
 */
const FAILING = executable(`#!/bin/sh
echo "\${0##*/}" >>"$CALLS"
[ "$(busybox wc -l <"$CALLS")" != "$FAIL" ] || { busybox "\${0##*/}" "$@" | busybox head -c "$CUT"; exit 2; }
exec busybox "\${0##*/}" $GREP_OPTIONS "$@"
`);
const FAILING_TOOLS = folder();
for (const name of ["sed", "grep", "awk"]) symlinkSync(FAILING, `${FAILING_TOOLS}/${name}`);

const reporting = (call) => `v=old s=0; ${call} 2>&1 || s=$?; echo "$s:$v"`;
const RED = "\x1b[31mred";

test.each([
  [SHELLS[0], `--many --lines --default fig v Ready 'fig\n${RED}\npear\npea'`, "pea \x7f\x01\r", "fig\npear\npea"],
  [SHELLS[1], `--default fig v Ready pear fig '${RED}' 'pea soup'`, `e${DOWN}\r`, RED],
  [SHELLS[2], `--many --default fig v Ready '${RED}' fig`, "1 2\r", `${RED}\nfig`, { ACCESSIBLE: "1" }],
])("whichever tool of a menu fails, the status is 3 (%#)", async (shell, call, keys, answer, more = {}) => {
  const random = seeded(call);
  const failingAt = async (FAIL) => {
    const CALLS = `${folder()}/calls`;
    const env = {
      PATH: `${FAILING_TOOLS}:/usr/bin`,
      CALLS,
      FAIL: `${FAIL}`,
      CUT: `${random(6)}`,
      GREP_OPTIONS: "-v",
      ...more,
    };
    const { out, shown } = await answered(shell, reporting(`tput_choose ${call}`), keys, { env });
    // A menu that has been drawn does not seem to have been answered.
    if (out.includes("3:old") && shown.includes("Esc")) expect(shown).toContain("(cancelled)");
    return { out, calls: readFileSync(CALLS, "utf8").trim().split("\n") };
  };
  const { out, calls } = await failingAt(0);
  expect([out, calls.length > 4]).toEqual([`0:${answer}\n`, true]);
  for (let call = 1; call <= calls.length; call++) {
    const { out, calls } = await failingAt(call);
    // A drawing is left out when keys are waiting, so a run may need fewer calls.
    const failure = new RegExp(
      `^tput: nobody can answer 'Ready': (${calls.slice(call - 1).join("|")}) has failed\n3:old\n$`,
    );
    expect(out).toMatch(call > calls.length ? `0:${answer}\n` : failure);
  }
});

test("a move within the page runs no tool", async () => {
  const CALLS = `${folder()}/calls`;
  using screen = onScreen(SHELLS[2], "tput_choose v Which a b", { env: { PATH: `${FAILING_TOOLS}:/usr/bin`, CALLS } });
  await screen.has(/› a/);
  screen.type(DOWN);
  await screen.has(/› b/);
  expect(readFileSync(CALLS, "utf8")).toBe("sed\n");
});

test.each([
  ["dd", "the terminal cannot be read"],
  ["stty", "stty cannot read the terminal's settings"],
])("if %s fails, the status is 3", async (name, cause) => {
  const shell = withTools(SHELLS[2], "", { [name]: "/bin/false" });
  const { out } = await answered(shell, reporting("tput_input --default new v Name"), "");
  expect(out).toBe(`tput: nobody can answer 'Name': ${cause}\n3:old\n`);
});

test.each(EACH_BUILD)("in $label, thousands of defaults and ticks come back whole", async (shell) => {
  const lines = (range) => `"$(seq ${range} | sed 's/$/ of a list that is too long for one argument/')"`;
  const script = `tput_choose --many --lines --default ${lines("2 6000")} v Ready ${lines("6001")}
    [ "$v" = ${lines("6000")} ] && echo whole`;
  expect((await answered(shell, script, " \r")).out).toBe("whole\n");
});

test.each(EACH_SHELL)("in $label, a list may be larger than an environment, under set -a too", async (shell) => {
  const script = `set -a; tput_choose --lines v Ready "$(seq 20000 | sed 's/^/item number /')"; echo "$v"; env | sed -n s/^v=//p`;
  // In zsh no helper heeds set -a.
  const copies = shell.name === "zsh" ? 1 : 2;
  expect((await answered(shell, script, "19999\r")).out).toBe("item number 19999\n".repeat(copies));
});
