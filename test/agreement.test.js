// The front and the helpers only ever agree with the engine: the same bytes, messages and status.
import { describe, expect, test } from "bun:test";
import { ASSORTED_CALLS } from "./support/calls.js";
import { ENGINE, success, TPUT } from "./support/run.js";
import { AS_SH, command, runScript, SHELLS, sourced } from "./support/shells.js";

const TERMINALS = ["xterm-256color", "vt100", "adm3a", "dumb", "xterm-ghostty", "nope", undefined];

/** bash makes a TERM up, so the calls that pass it on are left out where it is unset. */
const callsOn = (TERM) => ASSORTED_CALLS.filter((call) => TERM || !call.includes("${TERM-}"));

/** Each call's name goes to both streams, so that a message is in its place too. */
const eachCall = (form, calls) =>
  calls
    .map((call) => `name=${command([call])}; printf '\\n%s\\n' "$name"; printf '%s\\n' "$name" >&2; ${form(call)}`)
    .join("\n");
const printing = (program, calls) => eachCall((call) => `${program} ${call} || echo "=$?"`, calls);

const fromEngine = new Map();
function engineGives(script, TERM) {
  const key = `${TERM} ${script}`;
  if (!fromEngine.has(key)) fromEngine.set(key, runScript(SHELLS[2], script, { env: { TERM } }));
  return fromEngine.get(key);
}

describe.each(AS_SH.map((argv) => argv.join(" ")))("the front under %s", (sh) => {
  test.each(TERMINALS.filter((TERM) => TERM !== "adm3a"))("calls of every kind, on %p", (TERM) => {
    const got = runScript(SHELLS[2], printing(`${sh} ${TPUT}`, callsOn(TERM)), { env: { TERM } });
    expect(got).toEqual(engineGives(printing(ENGINE, callsOn(TERM)), TERM));
  });
});

describe.each(SHELLS)("$name", (shell) => {
  // That function only calls tput_run, which the tests below also call by itself.
  test.each(TERMINALS)("the tput of tput_shadow is the engine on %p", (TERM) => {
    const calls = callsOn(TERM);
    const got = sourced(shell, `tput_shadow\n${printing("tput", calls)}`, { env: { TERM } });
    expect(got).toEqual(engineGives(printing(ENGINE, calls), TERM));
  });

  test.each(["xterm-256color", "dumb"])("tput_var gets what the engine prints on %p", (TERM) => {
    const script = eachCall(
      (call) => `v=old; tput_var v ${call} || code=$?; printf %s "$v=$code"; code=0`,
      ASSORTED_CALLS,
    );
    const expected = eachCall((call) => `${ENGINE} --for-variable ${call}; printf "=$?"`, ASSORTED_CALLS);
    expect(sourced(shell, `code=0\n${script}`, { env: { TERM } })).toEqual(engineGives(expected, TERM));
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
    // In zsh a helper that interrupts a helper forks, and a DEBUG trap does so many times for each call.
    const step = shell.name === "zsh" && script.includes("DEBUG") ? 7 : 1;
    const calls = ASSORTED_CALLS.filter((__, index) => index % step === 0);
    const { out, err } = sourced(shell, `calls() {\n${printing("tput_run", calls)}\n}\n${script}`);
    expect({ ...success(out), err }).toEqual(engineGives(printing(ENGINE, calls), "xterm-256color"));
  });
});
