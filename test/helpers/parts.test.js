// The portable file as a reviewer and an editor meet it: whole, and in parts.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { HELPERS as HELPER_LIST } from "../../src/generate/helper-list";
import { SCREEN_MODES } from "../../src/sequences/screen-modes";
import { contentsOf, PARTS } from "../../src/shell/portable/parts";
import { onScreen } from "../support/asking.js";
import { Pty } from "../support/pty.js";
import { folder, ROOT, run, runAsync, success, tput, utf8 } from "../support/run.js";
import { HELPERS, runScript, SHELLS, sourcedCommand } from "../support/shells.js";
import { PORTABLE, PORTABLE_ALONE } from "../support/subjects.js";

const WHOLE = readFileSync(PORTABLE, "latin1");
const saved = (text) => `${folder({ "tput.sh": text })}/tput.sh`;
const TEXTS = Object.fromEntries(PARTS.map(({ name }) => [name, tput(["--portable", name]).out]));
const FILES = Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, saved(text)]));
const sourcesIn = (pattern) =>
  [...new Bun.Glob(pattern).scanSync(`${ROOT}/src`)].map((path) => [
    path,
    readFileSync(`${ROOT}/src/${path}`, "latin1"),
  ]);

test("each source file stands in the whole file as it is written, once, under its name", () => {
  const sources = sourcesIn("shell/{lib,portable}/**/*.sh");
  expect(sources.length).toBeGreaterThan(50);
  const isThere = ([path, text]) => {
    const [before, ...after] = WHOLE.split(text);
    const isNamed = before.slice(-101).startsWith(`# ---- ${path.split("/").slice(-2).join("/")} -`);
    return after.length === 1 && isNamed;
  };
  expect(sources.filter((source) => !isThere(source)).map(([path]) => path)).toEqual([]);
});

test("shell code is within 100 columns, with no space at the end of a line", () => {
  const sources = sourcesIn("**/*.sh").filter(([path]) => path !== "shell/tput.sh");
  const texts = [WHOLE, ...Object.values(TEXTS), ...sources.map(([, text]) => text)];
  expect(texts.flatMap((text) => text.match(/^.{101,}|^.*[ \t]$/gm) ?? [])).toEqual([]);
});

test("the table of parts has each helper once, and feeds the help and the man page", () => {
  expect(PARTS.flatMap(({ helpers }) => helpers).sort()).toEqual(HELPER_LIST.map(({ name }) => name).sort());
  for (const page of [tput("--help").out, tput("--man").out])
    for (const part of PARTS) expect(page.replace(/\s+/g, " ")).toContain(contentsOf(part));
});

test("parts come in any order, and one that is unknown is named with the others", () => {
  expect(tput("--portable screen style style")).toEqual(tput("--portable style screen"));
  const err = expect.stringContaining(
    "does not know the part 'stile'; it knows style, run, fit, screen, spin, question, ask",
  );
  expect(tput("--portable run stile")).toEqual({ status: 2, out: "", err });
});

const code = (text) => text.replace(/^ *#.*\n/gm, "");
const definedIn = (text) => new Set(text.match(/(?<=^ *)_?tput_\w+(?=\(\))/gm));

describe.each(PARTS)("$name", ({ name, helpers }) => {
  test("it opens with the line that wrote it, and its helpers' usage", () => {
    const opening = TEXTS[name].slice(0, TEXTS[name].indexOf("\n\n"));
    expect(opening).toContain(`: tput --portable ${name}\n`);
    for (const helper of helpers) expect(opening).toContain(`#   ${helper} `);
  });

  test("with 4 KB of a script's own, its functions fit in one argument", () => {
    const script = `. ${FILES[name]}; own() { : ${"x".repeat(4096)}; echo ran; }; bash -c "$(declare -f); own"`;
    expect(runScript(SHELLS[0], script)).toEqual(success("ran\n"));
  });

  test("it calls no function that it does not hold, and reads no variable that it does not set", () => {
    const text = code(TEXTS[name]);
    const [own, all] = [definedIn(text), definedIn(WHOLE)];
    // A part asks whether it is running for another's helper, and `run` whether `fit` is there.
    const called = text
      .replace(/"\$_tput_helper" tput_run|_tput_run_text_command/g, "")
      .match(/(?<![\w${])_?tput_\w+(?![\w=])/g);
    expect([...new Set(called)].filter((word) => all.has(word) && !own.has(word))).toEqual([]);
    const read = new Set(text.match(/(?<=\$[{]?#?)_tput_\w+(?![\w+-]|:[+-])/g));
    expect([...read].filter((word) => !new RegExp(`[ (]${word}(=| in | ')|^${word}=`, "m").test(text))).toEqual([]);
  });
});

/** The functions that no helper, and nothing that runs as the file is loaded, can lead to. */
function unreachable(text) {
  const bodies = new Map();
  const loading = code(text).replace(/^(_?tput_\w+)\(\) (?:[{(][^\n]*[})]$|\{\n.*?^\}$)/gms, (body, name) => {
    bodies.set(name, (bodies.get(name) ?? "") + body);
    return "";
  });
  // These are called by a name that is put together.
  const reached = new Set([...bodies.keys()].filter((name) => /^(tput_|_tput_do_|_tput_call)/.test(name)));
  for (const name of loading.match(/\b_tput_\w+/g)) reached.add(name);
  for (const name of reached) for (const word of bodies.get(name)?.match(/\b_tput_\w+/g) ?? []) reached.add(word);
  return [...bodies.keys()].filter((name) => !reached.has(name));
}

test.each([...Object.entries(TEXTS), ["the whole file", WHOLE]])(
  "%s holds no function that it never calls",
  (_, text) => {
    expect([unreachable(text), unreachable(`${text}_tput_uncalled() { :; }\n`)]).toEqual([[], ["_tput_uncalled"]]);
  },
);

const USES = {
  style: [
    "FORCE_COLOR=1; tput_style a=orange; tput_print 'bold on #00f' $a",
    "\x1b[1m\x1b[48;5;21m\x1b[38;5;214m\x1b[m\n",
  ],
  run: ["tput_shadow; tput cup 1 2 setaf red civis cols; tput_has el", "\x1b[2;3H\x1b[31m\x1b[?25l100\n"],
  fit: [utf8("tput_run fit left 4 日本語 textwidth é"), utf8("日… 1\n")],
  screen: ["tput_enter screen keys; tput_with no-wrap -- tput_key k; tput_leave; echo $k", "up\n"],
  spin: ["tput_spin a echo b 2>&1", "a\nb\na: done\n"],
  question: ["CI=1 tput_choose v a b 2>&1 || echo $?", "tput: nobody can answer 'a': CI is set\n3\n"],
  ask: ["tput_enter inline; tput_draw a; tput_leave; tput_spin a echo b 2>&1", "a\nb\na: done\n"],
};

/** Runs the script on a terminal where these keys were typed. */
async function typed(shell, helpers, script, keys) {
  using pty = new Pty("-icanon -echo rows 40 cols 100");
  pty.type(keys);
  const { status, out, err } = await pty.run(sourcedCommand({ ...shell, helpers }, script), { stdin: pty.fd });
  return { status, out, err };
}

describe.each(PORTABLE_ALONE)("$label", (shell) => {
  test.each(Object.entries(USES))("%s works alone", async (name, [script, out]) => {
    expect(await typed(shell, FILES[name], script, "\x1b[A")).toEqual(success(out));
  });

  test("spin alone draws its spinner and gives a prompt the terminal", async () => {
    const script = `ask() { echo busy; read -r go; printf 'Name: '; read -r name; }; tput_spin Working ask`;
    using screen = onScreen({ ...shell, helpers: FILES.spin }, script);
    await screen.has(/^\n. Working\n {2}busy$/);
    screen.type("\r");
    await screen.has(/^\n?busy\nName:$/);
    screen.type("Ada\r");
    await screen.has(/^\n?busy\nName: Ada\nWorking: done$/);
  });

  test("question alone asks each of its three", async () => {
    const script = 'tput_input a Name; tput_choose b Which one two; tput_confirm Sure; echo "$a $b"';
    using screen = onScreen({ ...shell, helpers: FILES.question }, script);
    for (const [awaited, keys] of [
      ["Name", "Ada\r"],
      [/filter$/, "tw\r"],
      [/\]$/, "y\r"],
    ]) {
      await screen.has(awaited);
      screen.type(keys);
    }
    await screen.has("Name Ada\nWhich two\nSure [y/N] y\nAda two");
  });

  test("the parts add up, whichever comes last", async () => {
    const [scripts, outs] = [0, 1].map((side) => Object.values(USES).map((use) => use[side]));
    const script = [
      `. ${FILES.spin}; . ${FILES.question}; . ${FILES.ask}; . ${FILES.screen}; . ${FILES.run}; . ${FILES.style}`,
      ...scripts,
    ].join("\n");
    expect(await typed(shell, FILES.fit, script, "\x1b[A")).toEqual(success(outs.join("")));
  });

  test.each([
    ["trimmed", (text) => text.replace(/[ \t]+$/gm, "")],
    ["indented", (text) => text.replace(/^/gm, "\t ")],
    ["stripped of comments and blank lines", (text) => text.replace(/^ *(#.*)?\n/gm, "")],
  ])("the file works the same after it is %s", async (_, edit) => {
    const script = utf8(`tput_run setaf bright-yellow cud1 textwidth 日本é; tput_enter keys
      for n in 1 2 3; do tput_key k; echo $k; done; tput_leave`);
    expect(await typed(shell, saved(edit(WHOLE)), script, "\r\x1b[20~\x01")).toEqual(
      success("\x1b[93m\n5\nenter\nf9\nctrl-a\n"),
    );
  });

  test("between calls it keeps only the variables that it lists", async () => {
    const names = shell.name === "zsh" ? "print -l ${(k)parameters}" : "set | cut -d= -f1";
    const list = (file) => `${names} | grep -a '^_tput_[a-z0-9_]*$' | sort >${file}`;
    const scripts = Object.values(USES).map(([script]) => script);
    const [before, after] = [folder(), folder()].map((place) => `${place}/names`);
    const script = `${list(before)}; { ${scripts.join("; ")}; tput_prompt v bold; } >/dev/null; ${list(after)}; diff ${before} ${after}`;
    expect(await typed(shell, PORTABLE, script, "\x1b[A")).toEqual(success(""));
  });
});

test.each(SHELLS)("in $name, a part leaves the installed helpers or a whole copy as they are", (shell) => {
  const use = `. ${FILES.run}; PATH=; tput_run -q kf1 fit left 2 a; tput_print red b`;
  expect(runScript(shell, `. ${HELPERS}; ${use}`)).toEqual(success("\x1bOPa b\n"));
  expect(runScript(shell, `. ${PORTABLE}; ${use}`)).toEqual(success("a b\n"));
});

test.each(SHELLS)("in $name, a part heeds no variable that it inherits", (shell) => {
  const env = { _tput_key: "x", _tput_text_command: "echo", PATH: "/nonexistent" };
  expect(runScript(shell, `. ${FILES.run}; tput_run -q textwidth ran el`, { env })).toEqual(success("\x1b[K"));
});

test("in zsh, loading and calling are silent under warn_nested_var, which stays on", () => {
  for (const file of [HELPERS, PORTABLE]) {
    const script = `setopt warn_nested_var warn_create_global; load() { . ${file}; }; . ${file}; load
      tput_var v fit left 2 a; tput_print red "$v"; [[ -o warn_nested_var ]]`;
    expect(runScript(SHELLS[1], script)).toEqual(success("a \n"));
  }
});

test.each(SCREEN_MODES.filter(({ on }) => on))(
  "the file has its own bytes for the mode $name",
  async ({ name, on, off }) => {
    using pty = new Pty();
    const script = sourcedCommand(PORTABLE_ALONE[2], `tput_enter ${name}; echo on >&0; tput_leave`);
    const [start, end] = (await pty.run(script, { stdin: pty.fd })).shown.split("on\r\n");
    expect([start, end]).toEqual([tput(on).out, expect.stringContaining(tput(off).out)]);
  },
);

test("the host's aliases are back after loading", () => {
  for (const shell of SHELLS) {
    const aliases = `[ -z "\${BASH_VERSION-}" ] || shopt -s expand_aliases; alias shift="echo \\"it's\\"" own='echo mine'`;
    for (const file of [HELPERS, PORTABLE, FILES.style])
      expect(runScript(shell, `${aliases}\n. ${file}\ntput_print red a\nshift\nown`)).toEqual(
        success("a\nit's\nmine\n"),
      );
  }
});

async function findings(text) {
  const { out } = await runAsync(["shellcheck", "-f", "gcc", saved(text)]);
  return out.match(/SC\d+/g)?.sort() ?? [];
}

test.each([
  ["#!/bin/sh\nset -eu\n", "the whole file", WHOLE],
  ["#!/bin/bash\n", "screen", TEXTS.screen],
  ["#!/bin/sh\n", "style", TEXTS.style],
])("pasted after %j, %s adds no finding of shellcheck's, and hides none", async (start, _, text) => {
  const own = 'printf "$nmae"\nunused=`echo "$TERM"`\ntput bold\nexit\n';
  const [alone, pasted] = await Promise.all([findings(start + own), findings(start + text + own)]);
  expect([alone.length > 3, pasted]).toEqual([true, alone]);
});

test("without its fast path, the file gives the same results", () => {
  const shortcut = readFileSync(`${ROOT}/src/shell/portable/shortcut.sh`, "latin1");
  const names = "cup cuu cuf hpa cuu1 cub1 sc el ed home".split(" ");
  const calls = names.flatMap((name) => ["", "0", "7 8", "010 x", "'' 1", "1 2 3"].map((words) => `${name} ${words}`));
  const script = calls.map((call) => `tput_run ${call}; echo " $?"`).join("\n");
  const [quick, plain] = [WHOLE, WHOLE.replace(shortcut, "")].map((text) =>
    run(["dash", "-c", `. ${saved(text)}; PATH=; for TERM in xterm rxvt dumb; do ${script}; done`]),
  );
  expect([quick.out.length > 500, quick]).toEqual([true, plain]);
});
