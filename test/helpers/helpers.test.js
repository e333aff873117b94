import { describe, expect, test } from "bun:test";
import { STYLE_WORDS } from "../../src/generate/helper-list";
import { compiled } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { success } from "../support/run.js";
import { runScript, SHELLS, sourced, sourcedCommand, sourcing, traced } from "../support/shells.js";

describe.each(SHELLS)("$name", (shell) => {
  test.each([
    ['tput_var v setaf 1 bold; printf %s "$v"', "\x1b[31m\x1b[1m"],
    ['tput_var v colors; tput_var w -Tvt100 it; tput_var x it colors; echo "[$v][$w][$x]"', "[256][8][8\n256]\n"],
    ['tput_var v cud1; tput_var w -Tvt100 cud1; printf %s "$v$w"', "\n\n"],
    ['v=old; tput_var v hc || echo "$?<$v>"; tput_var v nope 2>/dev/null || echo $?', "1<>\n4\n"],
    ['f() { local v; tput_var v el; printf %s "$v"; }; v=outer; f; echo $v', "\x1b[Kouter\n"],
    ["for n in colors am cup AF kf1 clear E3 cols; do tput_has $n; done; echo ok", "ok\n"],
    ['for n in hc xmc pfx Smulx init nope "" "a b"; do if tput_has "$n"; then echo $n; fi; done', ""],
    ["TERM=vt52 tput_run el; tput_run el; TERM=xterm; tput_run colors; unset TERM; tput_run -q bold", "\x1bK\x1b[K8\n"],
    ["tput_has bold am title && ! tput_has bold hc && ! tput_has hc bold && ! tput_has && echo ok", "ok\n"],
    [
      "readonly v=1; for n in 1 2; do tput_var v bold 2>/dev/null || tput_var v smam 2>/dev/null || echo $v; done",
      "1\n1\n",
    ],
    [
      "tput_var v bold; for n in '' 1a a-b _tput_out; do tput_var \"$n\" bold 2>/dev/null || echo $?; done",
      "2\n2\n2\n2\n",
    ],
    ["tput_print -n bold a; tput_print -n '' b c; tput_print -n", "ab c"],
    [
      "FORCE_COLOR=1 tput_print red a; CLICOLOR_FORCE=1 tput_print -n 'on default' b",
      "\x1b[31ma\x1b[m\n\x1b[49mb\x1b[m",
    ],
    ["FORCE_COLOR=0 tput_print red a; FORCE_COLOR=1 NO_COLOR=1 tput_print red b", "a\nb\n"],
    [
      'tput_shadow; TERM=vt52; tput el; tput el; TERM=xterm; tput el; tput_var v el; printf %s "$v"',
      "\x1bK\x1bK\x1b[K\x1b[K",
    ],
    ["tput_has Ms; TERM=vt100; tput_has Ms || echo gone", "gone\n"],
    ["IFS=1; set -f; tput_run cup 11 1 csr 10 1; tput_print '' 1 2", "\x1b[12;2H\x1b[11;2r1 2\n"],
    ["tput_print 'bold red' '%s\\n $x' -n; tput_print bold", "%s\\n $x -n\n\n"],
    ["readonly LC_ALL=C IFS PATH; tput_run title a cols", "\x1b]2;a\x0780\n"],
    ["readonly TERM HOME; tput_run -Tvt52 el", "\x1bK"],
    ["tput_shadow; PATH=/nonexistent; tput el", "\x1b[K"],
    ["tput_run bold >/dev/full 2>/dev/null || echo $?; tput_run smam >/dev/full 2>/dev/null || echo $?", "32\n32\n"],
  ])("%s", (script, out) => expect(sourced(shell, script)).toEqual(success(out)));

  test("upper-case variables last for one call", () => {
    const env = compiled("cuf=%gA%p1%+%PA%gA%d,");
    expect(sourced(shell, "tput_run cuf 1 cuf 2; tput_run cuf 4", { env })).toEqual(success("134"));
  });

  test("a changed search path is followed", () => {
    const { TERMINFO } = compiled("bold=mine,", "xterm-256color");
    expect(sourced(shell, `TERMINFO=${TERMINFO} tput_run bold; tput_run bold`)).toEqual(success("mine\x1b[1m"));
  });

  test.each([
    [{}, "bold red", "\x1b[1m\x1b[31mhi there\x1b[m"],
    [{}, "underline #ff8700  on 4", "\x1b[4m\x1b[38;5;208m\x1b[44mhi there\x1b[m"],
    [{ TERM: "vt100" }, "italic bold red", "\x1b[1mhi there\x1b[m"],
    [{ TERM: "vt100" }, "red", "hi there"],
    [{ TERM: "nope" }, "bold", "hi there"],
    [{ NO_COLOR: "1" }, "red on blue", "hi there"],
    [{ NO_COLOR: "1" }, "reverse red", "\x1b[7mhi there\x1b[m"],
  ])("tput_print on a terminal, with %j: %s", async (env, style, shown) => {
    using pty = new Pty();
    const argv = sourcedCommand(shell, `tput_print '${style}' hi there`);
    expect(await pty.run(argv, { env, stdout: pty.fd })).toEqual({ ...success(""), shown: `${shown}\r\n` });
  });

  test("tput_print knows each word that completion offers", () => {
    expect(sourced(shell, `tput_print '${STYLE_WORDS.join(" ")}' hi`)).toEqual(success("hi\n"));
  });

  test.each([
    ["bold blod red", "blod"],
    ["red on", "on"],
    ["on bold", "bold"],
    ["a\x1b[2Jb", "a?[2Jb"],
  ])("tput_print names the mistake in the style %j", (style, word) => {
    expect(sourced(shell, `tput_print '${style}' hi`)).toEqual({
      status: 4,
      out: "hi\n",
      err: expect.stringContaining(`tput: unknown style '${word}'\n`),
    });
  });

  test("with a warm cache nothing forks", () => {
    const script =
      sourcing(`tput_run cup 3 4; tput_run -q setaf '#123' AF 0x10 rep 65 2 initc 1 2 3 4 kf1 colors clear sgr
      tput_var v Ms a b; tput_prompt v Cs '$%'; tput_has Smulx || tput_print 'bold red' hi; tput_shadow; tput el; TERM=vt100 tput cup 1 2
      tput_run -T "$TERM" sgr0 setaf Orange sgr reset title 'a caf\xc3\xa9 \xe2\x9c\x93' link file:///a b`);
    const cold = runScript(shell, script);
    expect(traced(shell, script)).toEqual({ ...cold, status: 0, err: "", programs: [], forks: 0 });
  });

  test.each([undefined, "nope", "dumb"])("nothing forks with a TERM of %p, messages included", (TERM) => {
    const script = sourcing(
      "tput_run -q setaf 1 cols; tput_run bold || tput_run clear || tput_var v el || tput_print red a",
    );
    const cold = runScript(shell, script, { env: { TERM } });
    expect(traced(shell, script, { env: { TERM } })).toEqual({ ...cold, out: "80\na\n", forks: 0, programs: [] });
  });
});

test.each(SHELLS)("in $name, text after -- takes the fast path, as the docs teach it", (shell) => {
  sourced(shell, "");
  const script = `tput_var v -- fit left 2 abc fit right 2 c; tput_run -q -- textwidth "$v"; echo "$_tput_pieces"`;
  expect(sourced(shell, script)).toEqual(success("4\n fit \n"));
});
