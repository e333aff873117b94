// The file that --portable prints. The helpers' own tests run on it too; these are for what only it does.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { version } from "../../package.json";
import { codeBlocks } from "../support/docs.js";
import { folder, NCURSES, ncurses, PATH_WITH_BUN, ROOT, run, SCRIPT, success, TPUT, tput } from "../support/run.js";
import { HELPERS, inDash, SHELLS, sourced, sourcing, traced } from "../support/shells.js";
import { BUSYBOX, executable, PORTABLE, PORTABLE_ALONE, PORTABLE_WITH_NCURSES } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

const TEXT = readFileSync(PORTABLE, "latin1");

test("it is plain text, says what it is, and names no path or option of ours", () => {
  expect(TEXT).toMatch(/^[\t\n -~]+$/);
  expect(TEXT.split("\n", 4).join(" ")).toMatch(new RegExp(`bun-tput ${version}.*MIT.*: tput --portable$`));
  expect(TEXT).not.toMatch(/libexec|\.cache|--(shell|screen|name-key|for-variable)|_TPUT_/);
  expect(run(["shellcheck", PORTABLE])).toEqual(success(""));
});

test.each([
  ["another terminal, locale and home", [TPUT], { TERM: "vt52", LANG: "C", HOME: "/nonexistent", COLORTERM: "24bit" }],
  ["no terminal", [TPUT], { TERM: undefined, HOME: undefined, PREFIX: "/opt" }],
  ["the package", [SCRIPT], { PATH: PATH_WITH_BUN }],
  ["the package on the oldest Bun", [SCRIPT], { PATH: `${ROOT}/.tools/oldest/bin:/usr/bin:/bin` }],
])("its bytes are the same with %s", (_, argv, env) => {
  expect(run([...argv, "--portable"], { env }).out === TEXT).toBe(true);
});

describe.each(PORTABLE_ALONE)("$label", (shell) => {
  test("the usual calls start no process, and it writes no file", () => {
    const HOME = folder();
    const script =
      "tput_run sc cup 1 2 setaf 1 el rc; tput_var v -q civis; tput_has smcup colors; tput_print red a; tput_shadow; tput sgr0";
    expect(traced(shell, sourcing(script, shell), { env: { HOME }, cwd: HOME })).toEqual({
      ...success("\x1b7\x1b[2;3H\x1b[31m\x1b[K\x1b8a\n\x1b(B\x1b[m"),
      programs: [],
      forks: shell.forksToLoad,
    });
    expect(readdirSync(HOME)).toEqual([]);
  });

  test("with no tput, any other string is absent", () => {
    const script = `tput_run kf1 || echo $?; tput_run -q kf1 bold; tput_has kf1 || echo $?; v=old; tput_var v kf1 || echo "$? <$v>"
      TERM=vt52; tput_run el || echo $?; tput_run -q el cols`;
    expect(sourced(shell, script)).toEqual(success("1\n\x1b[1m1\n1 <>\n1\n80\n"));
  });

  test.each([undefined, "dumb"])("where TERM is %p, it is as the installed helpers are", (TERM) => {
    const calls = [
      "run bold",
      "run -q bold colors cols",
      "run cr",
      "run clear",
      "run fit left 2 a",
      "has bold",
      "print red a",
    ];
    const script = calls.map((call) => `tput_${call} 2>&1 || echo " $?"`).join("\n");
    const installed = SHELLS.find(({ name }) => name === shell.name);
    // The installed helpers add a line of advice.
    const firstLines = ({ out }) => out.replace(/(?<=specified\n)[a-z].*\n/g, "");
    expect(firstLines(sourced(shell, script, { env: { TERM } }))).toBe(
      firstLines(sourced(installed, script, { env: { TERM } })),
    );
  });

  test("it works pasted into a script that is piped to the shell, whose own lines are never taken for keys", async () => {
    const body =
      'tput_enter keys; echo ready; tput_key k; tput_leave\necho "got $k"; tput_run fit right 4 ab\nsleep 60\n';
    const script = `${folder({ script: TEXT + body })}/script`;
    using tmux = new Tmux(["sh", "-c", `cat ${script} | ${shell.argv.join(" ")}`]);
    await tmux.waitsForKey();
    tmux.type("", "Up");
    await tmux.shows(/^ready\ngot up\n {2}ab$/);
  });

  test("it loads over the installed helpers, under them and over itself, and the modes that are on survive", async () => {
    const loads = [HELPERS, PORTABLE, PORTABLE, HELPERS, PORTABLE];
    const script = `set -eu; ${loads.map((file) => `. ${file}; tput_enter keys; tput_run setaf red fit left 2 abc sgr0`).join("\n")}`;
    using tmux = new Tmux([
      "sh",
      "-c",
      `modes=$(stty -g); ${shell.argv.join(" ")} -c '${script}; tput_leave'; [ $modes = $(stty -g) ] && echo same; sleep 60`,
    ]);
    expect(await tmux.shows(/same/)).toMatch(/^(a\S{3}){5}same$/);
  });
});

describe.each(PORTABLE_WITH_NCURSES)("$label", (shell) => {
  test.each([
    ["xterm-256color", ["kf1", "am", "hc", "it", "longname", "rep 65 3", "nope", "-Tvt52 el", "-V"]],
    ["vt52", ["cup 1 2", "bold", "clear", "colors"]],
    ["nope", ["bold"]],
  ])("on %s, the rest is the result of the tput on PATH", (TERM, calls) => {
    for (const call of calls)
      expect(sourced(shell, `tput_run ${call}`, { env: { TERM } }), call).toEqual(ncurses(call, { env: { TERM } }));
  });

  test.each([
    ["ansi", "setaf default setab default"],
    ["xterm", "-Tansi setab default"],
    ["d220-dg", "setaf default"],
    ["xterm", "sgr 0 x"],
    ["xterm", "cup 1 x el"],
    ["xterm", "cup 1 kf1 sgr 1 kf2"],
  ])("on %s, %s gives what ours does", (TERM, call) => {
    expect(sourced(shell, `tput_run ${call}`, { env: { TERM } })).toEqual(tput(call, { env: { TERM } }));
  });

  test("the style default is the terminal's own colour there too", () => {
    const env = { TERM: "ansi", FORCE_COLOR: "1" };
    expect(sourced(shell, "tput_style v='default on default'; printf %s $v", { env })).toEqual(
      success("\x1b[39m\x1b[49m"),
    );
  });

  test("-q, colour names and chains work there too, though that tput has none of them", () => {
    const script =
      'tput_run -q nosuch bold kf1 el; TERM=ansi; tput_run setaf red; tput_var v it; echo "[$v]"; tput_has am';
    expect(sourced(shell, script)).toEqual(success("\x1b[1m\x1bOP\x1b[K\x1b[31m[8]\n"));
  });
});

describe("with a tput like Apple's, which takes one capability at a time and has no -x", () => {
  const old = executable(`#!/bin/sh
case $1 in -T*) TERM=\${1#-T}; shift ;; esac
case $1 in --) shift ;; -*) echo 'usage: tput [-V] [-S] [-T term] capname' >&2; exit 1 ;; esac
for word; do shift; case $#:$word in *:[a-z]*) [ -z "\${name-}" ] || continue ;; esac; name=1; set -- "$@" "$word"; done
exec ${NCURSES} "$@"
`);
  const place = folder();
  run(["cp", old, `${place}/tput`]);

  test.each([
    ["xterm-256color", "smkx smacs"],
    ["xterm-256color", "rep 65 3 kf1 sgr 1 0 1 0 0 0 0 0 0 smkx"],
    ["xterm-256color", "-Tvt100 bold cup 1 2 smul"],
    ["vt100", "bold cup 1 2 el"],
    ["vt100", "-x clear"],
  ])("on %s, %s is whole", (TERM, call) => {
    const script = `PATH=${place}:${BUSYBOX}; . ${PORTABLE}; tput_run ${call}; tput_var v ${call}; printf %s "$v"`;
    expect(inDash(script, { env: { TERM } })).toEqual(success(ncurses(call, { env: { TERM } }).out.repeat(2)));
  });
});

test("the tput on PATH gets a word in a parameter's place as that parameter", () => {
  const calls = "sgr reset Cs red Ms c bold AF orange pfx 1 el title el link el el smkx";
  const script = `. ${PORTABLE}; tput_run -q ${calls}`;
  expect(inDash(script)).toEqual(tput(`-q ${calls}`));
});

test("the tput on PATH gets no option that only ours has", () => {
  const spy = folder();
  run(["cp", executable('#!/bin/sh\necho "$*" >>"$0.log"\n'), `${spy}/tput`]);
  const script = `PATH=${spy}:${BUSYBOX}; . ${PORTABLE}; tput_var v -q kf1; tput_has kf2; TERM=odd; FORCE_COLOR=1 tput_print red a; tput_run -q setaf blue; tput_enter screen`;
  inDash(script);
  expect(readFileSync(`${spy}/tput.log`, "latin1")).toBe("-- kf1\n-- kf2\n-- sgr0\n-- setaf 4\n");
});

test.each(PORTABLE_ALONE)("the docs' lines find it beside a script, from any directory: $label", (shell) => {
  const place = folder({ "a dir/tput.sh": TEXT, "a dir/script": codeBlocks("portable.md")[1].code });
  expect(run([...shell.argv, `${place}/a dir/script`], { env: { FORCE_COLOR: "1" } })).toEqual(
    success("\x1b[1m\x1b[32mdone\x1b[m\n"),
  );
});
