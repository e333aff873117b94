// The helpers are guests in the caller's shell, and behave as an outside command would.
import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { encode, holding } from "../support/entries.js";
import { folder, SYSTEM_PATH, success, tput } from "../support/run.js";
import { command, halfFor, runScript, SHELLS, savedAlone, sourced } from "../support/shells.js";
import { PORTABLE_WITH_NCURSES, SUBJECTS } from "../support/subjects.js";

const EVERY_HELPER = `tput_run bold; tput_run -q civis cols; tput_run smam AF orange rep 65 2 title a; tput_run -Tvt52 el
  tput_var v bold; tput_var v cup 1 2; tput_prompt v el; tput_has am; tput_print red a; tput_style v=red; tput_run fit left 2 abc
  tput_with keys -- :; tput_without -- :; tput_key v; tput_leave; tput_draw a; tput_spin a : 2>/dev/null
  tput_confirm a 2>/dev/null; tput_input v a 2>/dev/null; tput_choose v a b 2>/dev/null; tput_shadow; tput el`;

/** Each runs with ncurses as `tput`, and under tput_shadow. */
const AS_A_COMMAND = [
  "trap 'tput cnorm rmcup; tput hc || echo no $?; echo cleaned' EXIT; tput civis; false",
  'set -- -a -b file; while getopts ab o; do tput bold; tput smam; echo "$o"; done; shift $((OPTIND - 1)); echo "$@"',
  ...["test", "true", "false", "printf", "echo", "read", "stty"].map(
    (name) => `${name}() { exit 9; }; tput bold; tput civis; tput smam; tput setaf 0310; tput -Tvt52 el; tput cols`,
  ),
  "IFS=_t1; tput cup 11 1; tput csr 1 11; tput cols; TERM=vt52 tput el",
];
const AS_A_COMMAND_IN = {
  bash: [
    "set +e -E; trap 'echo ERR' ERR; tput hc; tput -Tvt100 setaf 1; TERM=vt52 tput smcup; v=$(tput hc); echo end",
    "export -f tput 2>/dev/null || :; $BASH -uc 'tput bold; tput cup 1 2; tput hc || echo $?'",
    "shopt -s nocasematch; tput Cs a; tput Cr; tput Ms a b; tput kEND; tput kend; shopt nocasematch",
  ],
  zsh: ["set +e; trap 'echo ERR' ZERR; tput hc; tput -Tvt100 setaf 1; TERM=vt52 tput smcup; echo end"],
};

/** A helper's call, and the call that a trap makes in the middle of it. */
const INTERRUPTIONS = [
  ["tput_var got -q bold cup 5 10 setaf red", "tput_var other -q sgr0 csr 3 4"],
  ["tput_var got csr 3 4 AF orange initc 1 2 3 4 cols", "tput_var other cup 1 2"],
  ["tput_prompt got Cs a%b rep 65 3", "tput_var other sgr 1 0 1 setab 0x20"],
];

/** `interrupted` is called over and over, while a trap that calls `interrupting` comes 200 times. */
function storm({ dialect }, interrupted, interrupting) {
  // In dash and busybox a trap must not interrupt another, as test/fixtures/ash-nested-trap.sh shows. So the
  // storm's end is told by a file, and not by another signal.
  const ended = `${folder()}/ended`;
  const [hold, release] = dialect === "sh" ? ['trap "" USR1', 'trap "$action" USR1'] : [":", ":"];
  return `set +e; ${interrupted}; want=$got; ${interrupting}; one=$other all='' wanted='' wrong=0
    action='${hold}; ${interrupting}; all=$all$other wanted=$wanted$one; ${release}'
    trap "$action" USR1
    (n=0; while [ $n -lt 200 ]; do sleep 0.005; kill -USR1 $$; n=$((n + 1)); done; : >${ended}) &
    until [ -e ${ended} ]; do ${interrupted}; [ "$got" = "$want" ] || wrong=$((wrong + 1)); done
    [ -n "$all" ] && [ "$all" = "$wanted" ] && echo "$wrong wrong"`;
}

/** With no tput at all, the portable file has no other terminal's bytes, and none of xterm's rarer ones. */
function scriptsFor({ name, hasNoTput }) {
  const scripts = [...AS_A_COMMAND, ...(AS_A_COMMAND_IN[name] ?? [])];
  if (!hasNoTput) return scripts;
  return scripts
    .map((script) => script.replace(/(TERM=vt52 tput|tput -Tvt52) el;?/, ""))
    .filter((script) => !/vt52|Cs|export/.test(script));
}

/** bash has faults of its own with traps, so it gets every case. dash and busybox are alike, and share them. */
function stormsFor(shell) {
  if (shell.isPortable) return INTERRUPTIONS.slice(0, 1);
  return shell.name === "bash" ? INTERRUPTIONS : halfFor(shell, INTERRUPTIONS);
}

const cachesOf = ({ isPortable }) => (isPortable ? ["none"] : ["cold", "warm"]);

describe.each(SUBJECTS)("$label", (shell) => {
  test.each(shell.hasNoTput === false ? halfFor(shell, scriptsFor(shell)) : scriptsFor(shell))(
    "as ncurses's command: %s",
    (script) => {
      const plainShell = SHELLS.find(({ name }) => name === shell.name);
      const expected = runScript(plainShell, `set -eu\n${script}`, { env: { PATH: SYSTEM_PATH } });
      const env = { XDG_CACHE_HOME: folder() };
      for (const cache of cachesOf(shell))
        expect(sourced(shell, `tput_shadow\n${script}`, { env }), cache).toEqual(expected);
    },
  );

  // zsh itself goes wrong in a storm, as test/fixtures/zsh-storm.zsh shows. It is interrupted at each command instead.
  if (shell.name !== "zsh" && shell.hasNoTput !== false) {
    test.each(stormsFor(shell))("a storm of signals: %s", (interrupted, interrupting) => {
      sourced(shell, "");
      expect(sourced(shell, storm(shell, interrupted, interrupting))).toEqual(success("0 wrong\n"));
    });
  }

  test("under set -a it exports nothing but the caller's own variable", () => {
    const script = `set -a; env >before; . ${shell.helpers}; { ${EVERY_HELPER}; TERM=vt52 tput el; } >/dev/null; w=1; env | grep -vxFf before | cut -d= -f1 | sort`;
    const env = { XDG_CACHE_HOME: folder() };
    for (const _ of cachesOf(shell)) {
      expect(runScript(shell, script, { env, cwd: folder() }).out.replace(/^[_v]\n/gm, "")).toBe("w\n");
    }
  });

  test("a busy capability's bytes are not run by an integer variable", () => {
    const mark = `${folder()}/ran`;
    const env = holding(encode({ bold: `a[$(>${mark})]`, cuf: `a[$(>${mark})%p1%d]` }));
    const text = `-- fit left 80 'a[$(>${mark})]'`;
    const runs = (call) =>
      runScript(shell, `. ${shell.helpers}; tput_var v ${text}; ${call}`, { env }) && existsSync(mark);
    for (const call of ["bold", "cuf 1", text]) expect(runs(`a=0; typeset -i n; tput_var n ${call}`), call).toBe(false);
    // Only bash and zsh have integers. In those, a plain assignment does run it.
    expect(runs("a=0; typeset -i n && n=$v")).toBe(shell.dialect !== "sh");
  });

  test("text stays text in a trap", () => {
    const mark = `${folder()}/ran`;
    const env = { word: `1;>${mark}`, FORCE_COLOR: "1" };
    const runs = (call) => {
      const { out } = sourced(shell, `tput_print green a; trap 'set +e; ${call}; echo trapped' EXIT; exit 1`, { env });
      expect(out).toEndWith("trapped\n");
      return existsSync(mark);
    };
    const calls = ['tput_run setaf "$word"', 'tput_var v cup 1 "$word"', 'tput_print "$word" a', 'eval ": $word"'];
    expect(calls.map(runs)).toEqual([false, false, false, true]);
  });

  test("it leaves the caller's names, options and arguments alone", () => {
    const functions = { bash: "compgen -A function || :", zsh: "print -l ${(k)functions}" }[shell.name] ?? ":";
    const names = shell.name === "zsh" ? "print -l ${(ko)parameters}" : "set | grep -a -o '^[A-Za-z_][A-Za-z0-9_]*='";
    const state = `{ ${names}; ${functions}; set +o; echo "$*"; } | grep -a -v -e '^_*tput_' -e '^IFS=' -e '^$'`;
    const use = `. ${shell.helpers}; tput_var v setaf '#123' cols rep 65 2 || :; tput_print red >/dev/null`;
    const script = ["v=; set -e -- a b", state, state, use, state].join("\necho '==='\n");
    const [, , before, , after] = runScript(shell, script).out.split("===\n");
    expect(after).toBe(before);
    expect(before).toContain("a b");
  });

  test("aliases and unusual options change nothing", () => {
    const builtins =
      "printf test eval return shift set unset command read local false export exec break continue exit unalias echo [ : tput clear ed red trap".split(
        " ",
      );
    const prelude = {
      bash: "shopt -s expand_aliases nullglob extglob; set -o noclobber",
      zsh: "setopt ksh_arrays sh_word_split extended_glob rc_quotes warn_create_global force_float c_bases; alias -g x=y a=b",
    };
    const calls =
      "tput_run setaf 9 cuf 010 setab '#123' cols fit left 2 abc; tput_run -q sgr 1 rep 65 2; tput_print red hi; tput_shadow; \\tput el";
    const expected = sourced(shell, calls);
    for (const file of [
      shell.helpers,
      ...(shell.isPortable ? [] : [shell.helpers, savedAlone(shell.dialect), savedAlone("sh")]),
    ]) {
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
          `env ${command([`${name}=${code}`, ...shell.argv, "-c", `. ${shell.helpers}; tput_run -q cols setaf '#123'`])}`,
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
      runScript(shell, `. ${shell.helpers}\n${attempt}`, { env });
      expect(existsSync(mark), attempt).toBe(false);
    }
    if (shell.isPortable) return;
    const { out } = runScript(
      shell,
      `. ${savedAlone(shell.dialect, env)}\ntput_run bold cuf 2 ${command([`X${code}`])}`,
      { env: { ...env, PATH: "/nonexistent" } },
    );
    expect(out).toBe(`${code}${code}2odd`);
    expect(existsSync(mark)).toBe(false);
  });
});

test.each([...SHELLS.slice(0, 2), PORTABLE_WITH_NCURSES[1]])(
  "in $label, a DEBUG trap can print, and can call a helper for another terminal",
  (shell) => {
    const inherit = shell.name === "bash" ? "set -T" : ":";
    const noisy = `${inherit}; trap 'echo "echo planted"' DEBUG; TERM=vt52 tput_var v el; tput_var w -Tvt52 home; trap - DEBUG; printf %s "$v$w" >&2`;
    const { out, err } = sourced(shell, noisy, { env: { TPUT_CACHE: "0" } });
    expect([new Set(out.trim().split("\n")), err]).toEqual([new Set(["echo planted"]), "\x1bK\x1bH"]);
    const switching = `${inherit}; trap 'TERM=vt52 tput_var other cup 1 1' DEBUG; tput_run csr 1 2 setaf 1; trap - DEBUG`;
    sourced(shell, "TERM=vt52 tput_has am || :");
    expect(sourced(shell, switching)).toEqual(success("\x1b[2;3r\x1b[31m"));
  },
);

test.each([...INTERRUPTIONS, ["tput_var got csr 3 4", 'tput_var other Cs "$odd"']])(
  "in zsh, a signal before each command of %s",
  (interrupted, interrupting) => {
    const script = `${interrupted}; want=$got got=; ${interrupting}; one=$other; all='' wanted='' count=0
    TRAPUSR1() { ${interrupting}; all=$all$other wanted=$wanted$one count=$((count + 1)); }
    trap '((ZSH_SUBSHELL)) || kill -USR1 $$' DEBUG; ${interrupted}; trap - DEBUG
    [[ $got = "$want" && $all = "$wanted" ]] && echo $((count > 20))`;
    expect(sourced(SHELLS[1], script, { env: { odd: "it's $(exit)\n" } })).toEqual(success("1\n"));
  },
);

// A storm finds this too seldom to be its test: test/fixtures/bash-storm.bash shows the fault.
test.each(["--portable", "--shell bash"])("%s has no $(...), during which bash 5.2 can drop a trap", (args) => {
  const lines = tput(args).out.split("\n");
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter((line) => /\$\([^(]/.test(line) && !line.includes("/bin/sh -c"))).toEqual([]);
});

test("in zsh a helper runs no [ once its code is loaded, since a trap's would crash the script's", () => {
  const script = `set +e; calls() { ${EVERY_HELPER.replace("tput_run -Tvt52 el", "")}; }; calls; calls
    disable '[' test; PATH=/nonexistent; calls`;
  const { out, err } = sourced(SHELLS[1], script);
  expect([out.slice(0, out.length / 3).repeat(3), err]).toEqual([out, ""]);
});
