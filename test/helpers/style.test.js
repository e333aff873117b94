import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { COLOUR_VARIABLES } from "../support/colour-variables.js";
import { Pty } from "../support/pty.js";
import { folder, success } from "../support/run.js";
import { sourced, sourcing, traced } from "../support/shells.js";
import { SUBJECTS } from "../support/subjects.js";

const FORCED = { FORCE_COLOR: "1" };
const BLOCK = "tput_style a=red b='bold on #ff8700' c=plain";
const showing = (call) => `a=old b=old c=old code=0; ${call} || code=$?; printf %s "$a|$b|$c|$code"`;

describe.each(SUBJECTS)("tput_style in $label", (shell) => {
  test("sets each variable, with no process", () => {
    sourced(shell, "");
    expect(traced(shell, sourcing(showing(BLOCK), shell), { env: FORCED })).toEqual({
      ...success("\x1b[31m|\x1b[1m\x1b[48;5;208m|\x1b[m|0"),
      programs: [],
      forks: shell.forksToLoad ?? 0,
    });
  });

  test("tput_print starts and ends its style on each line", () => {
    const script = "tput_print 'on red' 'one &\n\\1' two; tput_print -n '' 'a\nb'";
    expect(sourced(shell, script, { env: FORCED })).toEqual(
      success("\x1b[41mone &\x1b[m\n\x1b[41m\\1 two\x1b[m\na\nb"),
    );
  });

  test.each(COLOUR_VARIABLES)("with %j, colour on a terminal is %p and off one %p", (env, onTerminal, offTerminal) => {
    using pty = new Pty();
    const script = showing("tput_style a=red >&2; tput_style b=red; c=$(tput_print -n red x)");
    const [on, off] = [onTerminal, offTerminal].map((isOn) => (isOn ? "\x1b[31m" : ""));
    expect(sourced(shell, script, { env, stderr: pty.fd }).out).toBe(`${on}|${off}|${off}x${off && "\x1b[m"}|0`);
  });

  test.each([
    [{}, "|\x1b[1m|\x1b[m|0"],
    [{ FORCE_COLOR: "1" }, "|\x1b[1m|\x1b[m|0"],
    [{ FORCE_COLOR: "0" }, "|||0"],
    [{ CLICOLOR: "0" }, "|||0"],
    [{ CLICOLOR: "0", CLICOLOR_FORCE: "1" }, "|||0"],
    [{ TERM: "dumb", FORCE_COLOR: "1" }, "|||0"],
  ])("on a terminal, NO_COLOR takes away the colours and the forcing, and no more: %j", (env, out) => {
    using pty = new Pty();
    expect(sourced(shell, showing(`${BLOCK} >&2`), { env: { ...env, NO_COLOR: "1" }, stderr: pty.fd }).out).toBe(out);
  });

  test.each([undefined, "", "dumb", "nope"])("where TERM is %p, forced styles are ANSI's in 16 colours", (TERM) => {
    const env = { TERM, COLORTERM: "truecolor" };
    expect(sourced(shell, showing(BLOCK), { env })).toEqual(success("|||0"));
    expect(
      sourced(shell, showing("tput_style a=bright-red b='bold on #ff0000' c=plain"), { env: { ...env, ...FORCED } }),
    ).toEqual(success("\x1b[91m|\x1b[1m\x1b[101m|\x1b[m|0"));
  });

  test.each([
    ["a='bold redd' b=bold c=", "|\x1b[1m||4", "unknown style 'redd'"],
    ["a=red 1b=bold", "old|old|old|2", "'1b' cannot be the name of a variable"],
    ["a=red bold", "old|old|old|2", "'bold' is not NAME=STYLE"],
    ["a=red '=red'", "old|old|old|2", "'' cannot be the name"],
    ["a='\xe2\x80\xaex'", "|old|old|4", "unknown style '???x'"],
    ["'a\x1b[2J=red'", "old|old|old|2", "'a?[2J' cannot be"],
  ])("names the mistake in %j", (words, out, message) => {
    const err = expect.stringContaining(message);
    expect(sourced(shell, showing(`tput_style ${words}`), { env: FORCED })).toEqual({ status: 0, out, err });
  });

  test("runs neither a name nor a style", () => {
    const mark = `${folder()}/ran`;
    const env = { ...FORCED, code: `a[$(>${mark})];>${mark}` };
    const { out } = sourced(shell, 'tput_style "$code=red" || echo $?; tput_style "a=$code" "b=#$code" || echo $?', {
      env,
    });
    expect([out, existsSync(mark)]).toEqual(["2\n4\n", false]);
  });
});
