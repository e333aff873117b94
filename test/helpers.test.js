import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { COMMONEST, USUAL } from "../src/shell/frequent";
import { compiled, encode, holding } from "./support/entries.js";
import { Pty } from "./support/pty.js";
import { folder, success, TPUT } from "./support/run.js";
import { command, HELPERS, runScript, SHELLS, savedAlone, sourced, sourcing, traced } from "./support/shells.js";

const CALLS = [
  ...[...COMMONEST, ...USUAL].flatMap((name) => [name, `${name} 7`, `${name} 12 345`]),
  ...`setaf 010, setaf 0x1F, setaf +9, setaf 1000, setaf 08, setaf '', setaf ' 2', setaf 1 bold, cup 1 bold, cup x 1, cup 1 2 3,
    cuf 2147483647, cup 2147483647 4294967296, cuf 99999999999999999999, cuf -1, -- cuf -1, cnorm -- normal, AF 1, md, co, cl,
    cursor_address 1 2, kf1, key_f63, '%1', 'k;', OTbs, am, hc, hc bold, hc -Z, xmc, colors pairs, longname, clear, -x clear,
    clear -x, E3, Smulx 1, -q Smulx 1, -q Cs a bold, --quiet hc, -q clear, -q nope, nope, '', -, sgr 1 0 1, sgr, rep 65 3, rep 256 3,
    Cs 'a b', Cs -x, Cs 'a$<5>b', Ms c, pfx 1 ab, initc 1 0 500 1000, u6 1 2, acsc, -V, -Tvt52 el, -v cup 1, init,
    cols 1, bold 1 2 3 4 5 6 7 8 9 10 el`.split(/,\s+/),
  "",
];

describe.each(SHELLS)("$name", (shell) => {
  test.each(["xterm-256color", "vt100", "adm3a", "dumb", "xterm-ghostty", "nope", undefined])(
    "tput_run is tput on %p",
    (TERM) => {
      const script = (program) =>
        CALLS.map((call) => `echo; echo ${command([call])}; ${program} ${call} 2>&1 || echo "=$?"`).join("\n");
      const env = { TERM };
      expect(sourced(shell, script("tput_run"), { env })).toEqual(runScript(shell, script(TPUT), { env }));
    },
  );

  test.each([
    ['tput_var v setaf 1 bold; printf %s "$v"', "\x1b[31m\x1b[1m"],
    ['tput_var v colors; tput_var w -Tvt100 it; tput_var x it colors; echo "[$v][$w][$x]"', "[256][8][8\n256]\n"],
    ['tput_var v cud1; tput_var w -Tvt100 cud1; printf %s "$v$w"', "\n\n"],
    ['v=old; tput_var v hc || echo "$?<$v>"; tput_var v nope 2>/dev/null || echo $?', "1<>\n4\n"],
    ['f() { local v; tput_var v el; printf %s "$v"; }; v=outer; f; echo $v', "\x1b[Kouter\n"],
    ["for n in colors am cup AF kf1 clear E3 cols; do tput_has $n; done; echo ok", "ok\n"],
    ['for n in hc xmc pfx Smulx init nope "" "a b"; do if tput_has "$n"; then echo $n; fi; done', ""],
    ["TERM=vt52 tput_run el; tput_run el; TERM=xterm; tput_run colors; unset TERM; tput_run -q bold", "\x1bK\x1b[K8\n"],
    ["tput_has Ms; TERM=vt100; tput_has Ms || echo gone", "gone\n"],
    ["IFS=1; set -f; tput_run cup 11 1 csr 10 1; tput_print '' 1 2", "\x1b[12;2H\x1b[11;2r1 2\n"],
    ["tput_print 'bold red' '%s\\n $x' -n; tput_print bold", "%s\\n $x -n\n\n"],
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
    [{ NO_COLOR: "1" }, "bold", "hi there"],
  ])("tput_print on a terminal, with %j: %s", (env, style, shown) => {
    using pty = new Pty();
    expect(sourced(shell, `tput_print '${style}' hi there`, { env, stdout: pty.fd })).toEqual(success(""));
    expect(pty.received()).toBe(`${shown}\r\n`);
  });

  test.each(["blod", "red on", "on bold"])("tput_print names the mistake in the style '%s'", (style) => {
    expect(sourced(shell, `tput_print '${style}' hi`)).toEqual({
      status: 4,
      out: "hi\n",
      err: expect.stringContaining("unknown style"),
    });
  });

  test("with a warm cache nothing forks", () => {
    const script =
      sourcing(`tput_run cup 3 4; tput_run -q setaf '#123' AF 0x10 rep 65 2 initc 1 2 3 4 kf1 colors clear sgr
      tput_var v Ms a b; tput_prompt v Cs '$%'; tput_has Smulx || tput_print 'bold red' hi; tput_shadow; tput el; TERM=vt100 tput cup 1 2`);
    const cold = runScript(shell, script);
    expect(traced(shell, script)).toEqual({ ...cold, status: 0, err: "", programs: [], forks: 0 });
  });

  test("it leaves the caller's names, options and arguments alone", () => {
    const functions = { bash: "compgen -A function || :", zsh: "print -l ${(k)functions}" }[shell.name] ?? ":";
    const names = shell.name === "zsh" ? "print -l ${(ko)parameters}" : "set | grep -a -o '^[A-Za-z_][A-Za-z0-9_]*='";
    const state = `{ ${names}; ${functions}; set +o; echo "$*"; } | grep -a -v -e '^_*tput_' -e '^$'`;
    const use = `. ${HELPERS}; tput_var v setaf '#123' rep 65 2 cols; tput_print red >/dev/null`;
    const script = ["v=; set -e -- a b", state, state, use, state].join("\necho '==='\n");
    const [, , before, , after] = runScript(shell, script).out.split("===\n");
    expect(after).toBe(before);
    expect(before).toContain("a b");
  });

  test("aliases and unusual options change nothing", () => {
    const builtins =
      "printf test eval return shift set unset command read local false export exec break echo [ : tput".split(" ");
    const prelude = {
      bash: "shopt -s expand_aliases nullglob extglob; set -o noclobber",
      zsh: "setopt ksh_arrays sh_word_split extended_glob rc_quotes warn_create_global force_float c_bases; alias -g x=y a=b",
    };
    const calls =
      "tput_run setaf 9; tput_run sgr 1 cuf 010 rep 65 2 AF '#123' cols; tput_print red hi; tput_shadow; \\tput el";
    const expected = sourced(shell, calls);
    for (const file of [HELPERS, HELPERS, savedAlone(shell.dialect), savedAlone("sh")]) {
      const script = `${prelude[shell.name] ?? ""}\nalias ${builtins.map((name) => `'${name}=aliased'`).join(" ")}\nf() {\n. ${file}\n}\nf\n${calls}`;
      expect(runScript(shell, script), file).toEqual(expected);
    }
  });

  test("text is never run as code", () => {
    const mark = `${folder()}/ran`;
    const code = `a[$(>${mark})]\`>${mark}\`';>${mark};'";>${mark};"`;
    const calls = [
      ["setaf", code],
      ["setaf", `#${code}`],
      ["cup", "1", code],
      ["cup", `0x${code}`],
      [code],
      ["Cs", code],
      ["Ms", "1", code],
    ];
    const attempts = [
      ...calls.flatMap((call) => [command(["tput_run", ...call]), command(["tput_prompt", "v", ...call])]),
      ...["tput_var", "tput_prompt", "tput_has", "tput_print"].map((helper) => command([helper, code, "bold"])),
      ...["TERM", "COLUMNS", "TERMINFO", "COLORTERM"].map(
        (name) =>
          `env ${command([`${name}=${code}`, ...shell.argv, "-c", `. ${HELPERS}; tput_run -q cols setaf '#123'`])}`,
      ),
      `typeset -i n; ${command(["tput_var", "n", "Xa", `a[$(>${mark})]`])}`,
    ];
    const env = holding(
      encode({
        bold: code,
        cuf: `${code}%p1%d`,
        Xa: "%p1%s",
        Cs: "%p1%s%p1%l%d",
        Ms: "%p2%5s",
        setaf: "%p1%d",
        [`X${code}`]: "odd",
      }),
    );
    // zsh itself evaluates the COLUMNS that it inherits.
    for (const attempt of attempts.filter((text) => shell.name !== "zsh" || !text.includes("COLUMNS="))) {
      runScript(shell, `. ${HELPERS}\n${attempt}`, { env });
      expect(existsSync(mark), attempt).toBe(false);
    }
    const { out } = runScript(
      shell,
      `. ${savedAlone(shell.dialect, env)}\ntput_run bold cuf 2 ${command([`X${code}`])}`,
      { env: { ...env, PATH: "/nonexistent" } },
    );
    expect(out).toBe(`${code}${code}2odd`);
    expect(existsSync(mark)).toBe(false);
  });
});
