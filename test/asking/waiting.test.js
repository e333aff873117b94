// A step that waits for a person gets the terminal, and no other step does.
import { describe, test } from "bun:test";
import { EACH_BUILD, EACH_SHELL, onScreen, RIGHT } from "../support/asking.js";
import { folder, waitUntil } from "../support/run.js";
import { SHELLS } from "../support/shells.js";
import { executable } from "../support/subjects.js";

const numbers = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at).join("\n");

describe.each(EACH_SHELL)("$label", (shell) => {
  test("all that led to a prompt is shown, and each answer stands beside its own prompt", async () => {
    const step = `seq 101 120; printf "Go on? [Y/n] "; read -r a; printf "city: "; read -r b; printf "$a $b"`;
    using screen = onScreen(shell, `tput_spin Setup sh -c '${step}'`);
    await screen.has(`${numbers(101, 120)}\nGo on? [Y/n]`);
    screen.type("y\r");
    await screen.has(/y\ncity:$/);
    screen.type("Oslo\r");
    await screen.has(`${numbers(101, 120)}\nGo on? [Y/n] y\ncity: Oslo\ny Oslo\nSetup: done`);
  });

  test("whiptail's dialog is as it is without a step, and the lines before it start at the margin", async () => {
    const step = `sh -c 'echo one; echo two; whiptail --yesno "Restart the services?" 8 40 || echo no'`;
    const window = { rows: 16, env: { TERM: "xterm" } };
    using bare = onScreen(shell, step, window);
    using spun = onScreen(shell, `tput_spin Upgrade ${step}`, window);
    await bare.has(/Restart the services\?.*<No>.*┘$/s);
    await spun.has(bare.all());
    spun.type(`${RIGHT}\r`);
    await spun.has("one\ntwo\nno\nUpgrade: done");
  });
});

describe.each(EACH_BUILD)("$label", (shell) => {
  test("what was typed too soon keeps its own row, and a failure prints nothing twice", async () => {
    using screen = onScreen(shell, `tput_spin Work sh -c 'echo one; printf "name: "; read -r a; exit 3' || :`);
    screen.type("Ad");
    await screen.has("Ad\none\nname:");
    screen.type("a\r");
    await screen.has("Ad\none\nname: a\nWork: failed (status 3)");
  });
});

/** Each waits for a line, after printing this. */
const pausingOn = (text) =>
  onScreen(SHELLS[2], `tput_spin Work sh -c 'seq 101 109; cat ${folder({ text })}/text; read -r a'`);

test.concurrent.each([
  "Password:",
  "name: (demo) ",
  "Sure?",
  "> ",
  "Go on [y/N]",
  "\x1b[1mname:\x1b[m ",
  "\x1b[3;4HOK",
])("a pause on %j is a prompt", async (text) => {
  using screen = pausingOn(text);
  await screen.has(/^101\n/);
});

test.concurrent.each([
  "checking for cc... ",
  "Found these:\n",
  "Found:\n\x1b[m",
  "\r[##  ] ",
  "\x1b[1;31mHalf",
  "a (1/9)",
])("a pause on %j is no prompt", async (text) => {
  using screen = pausingOn(text);
  // The fifth turn of the spinner comes a second after the first.
  await screen.has(/^\n⠼ Work/);
  screen.type("\r");
  await screen.has("\nWork: done");
});

test("output that comes just as the terminal is handed over is neither lost nor printed twice", async () => {
  // The last look for a prompt is made by grep, and this one sets off more output.
  const cwd = folder();
  const grep = executable(`#!/bin/sh\n[ -e ${cwd}/go ] || { : >${cwd}/go; sleep 0.2; }\nexec /usr/bin/grep "$@"\n`);
  const step = `printf "a: "; until [ -e go ]; do sleep 0.02; done; printf "1 2\\\\nchecking... "; sleep 1
    printf "\\nb: "; read -r b`;
  const script = `cd ${cwd}; ln -s ${grep} grep; PATH=${cwd}:$PATH; tput_spin Work sh -c '${step}'`;
  using screen = onScreen(SHELLS[2], script);
  await screen.has("a: 1 2\nchecking...\nb:");
});

test("a prompt shows with a cat that holds back an unfinished line when it appends, as uutils's did", async () => {
  const cat = executable(`#!/bin/bash
    read -r -d '' _ _ _ flags _ </proc/$$/fdinfo/1
    if ((8#$flags & 8#2000)); then exec sed -u ''; else exec /bin/cat "$@"; fi`);
  const cwd = folder();
  using screen = onScreen(SHELLS[2], `cd ${cwd}; ln -s ${cat} cat; PATH=${cwd}:$PATH; : >a; tput_spin Work rm -i a`);
  await screen.has(/^rm: remove .*\?$/);
});

test("under zsh's set -m, a script has its spinner and its prompt", async () => {
  using screen = onScreen(
    SHELLS[1],
    `set -m; tput_spin Work sh -c 'printf "name: "; read -r a'; [[ -o monitor ]] && echo on`,
  );
  await waitUntil(() => screen.received.includes(" Work"));
  await screen.has("name:");
  screen.type("Ada\r");
  await screen.has("name: Ada\nWork: done\non");
});
