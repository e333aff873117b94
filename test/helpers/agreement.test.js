// The script front and the helpers only ever agree with the engine: the same bytes, messages and status.
import { describe, expect, test } from "bun:test";
import { ASSORTED_CALLS } from "../support/calls.js";
import { engineResults, resultsIn, through, transcript } from "../support/oracle.js";
import { ENGINE } from "../support/run.js";
import { AS_SH, halfFor, inDash, SHELLS, sourced } from "../support/shells.js";
import { SCRIPT_FRONT } from "../support/trees.js";

const TERMINALS = ["xterm-256color", "vt100", "adm3a", "dumb", "xterm-ghostty", "nope", undefined];

/** bash makes a TERM up, so the calls that pass it on are left out where it is unset. */
const callsOn = (TERM) => ASSORTED_CALLS.filter((call) => TERM || !call.includes("${TERM-}"));

/** Shells differ in how they run code, not in what a terminal's code is. So each has the first, and a share of the rest. */
const shareOf = (terminals, turn, turns) =>
  terminals.filter((_, index) => index === 0 || index % turns === turn % turns);

const remembered = new Map();
function engineGives(calls, TERM) {
  const key = `${TERM} ${calls}`;
  if (!remembered.has(key)) remembered.set(key, engineResults(calls, { TERM }));
  return remembered.get(key);
}

function expectAsEngine(program, TERM) {
  const calls = callsOn(TERM);
  const printed = inDash(transcript(calls, through(program)), { env: { TERM } });
  expect(resultsIn(printed, calls)).toEqual(engineGives(calls, TERM));
}

test("the executable gives what the engine's code does in the tests below", () => expectAsEngine(ENGINE, TERMINALS[0]));

describe.each(AS_SH.map((argv, turn) => [argv.join(" "), turn]))("the script front under %s", (sh, turn) => {
  test.each(shareOf(TERMINALS, turn, AS_SH.length))("calls of every kind, on %p", (TERM) =>
    expectAsEngine(`${sh} ${SCRIPT_FRONT.join(" ")}`, TERM),
  );
});

describe.each(SHELLS)("$name", (shell) => {
  // That function only calls tput_run, which the tests below also call by itself.
  test.each(shareOf(TERMINALS, SHELLS.indexOf(shell), SHELLS.length))(
    "the tput of tput_shadow is the engine on %p",
    (TERM) => {
      const calls = callsOn(TERM);
      const printed = sourced(shell, `tput_shadow\n${transcript(calls, through("tput"))}`, { env: { TERM } });
      expect(resultsIn(printed, calls)).toEqual(engineGives(calls, TERM));
    },
  );

  test.each(halfFor(shell, ["xterm-256color", "dumb"]))("tput_var gets what the engine prints on %p", (TERM) => {
    const script = transcript(ASSORTED_CALLS, (call) => `v=old; tput_var v ${call} || code=$?; printf %s "$v"`);
    const calls = ASSORTED_CALLS.map((call) => `--for-variable ${call}`);
    expect(resultsIn(sourced(shell, script, { env: { TERM } }), calls)).toEqual(engineGives(calls, TERM));
  });

  test.each([
    ["an EXIT trap, after success", "trap calls EXIT; exit 0"],
    ["an EXIT trap, after a failure", "trap calls EXIT; exit 3"],
    ["a signal's trap", "trap calls USR1; (exit 3) || kill -USR1 $$; exit 0"],
    ...(shell.dialect === "sh"
      ? []
      : [
          ["an ERR trap", "set +e; trap calls ERR; sh -c 'exit 3'; exit 0"],
          [
            "a script whose DEBUG trap calls a helper",
            `${shell.name === "bash" ? "set -T" : ":"}; trap 'tput_var other -q sgr0 cup 1 2' DEBUG; calls`,
          ],
        ]),
  ])("tput_run is the engine inside %s", (_, script) => {
    // Each trap has a share of the calls. In zsh a helper that interrupts a helper forks, and a DEBUG trap does so many times for each call.
    const step = shell.name === "zsh" && script.includes("DEBUG") ? 19 : 3;
    const calls = ASSORTED_CALLS.filter((__, index) => (index + script.length) % step === 0);
    const printed = sourced(shell, `calls() {\n${transcript(calls, through("tput_run"))}\n}\n${script}`);
    expect(resultsIn(printed, calls)).toEqual(engineGives(calls, TERMINALS[0]));
  });
});
