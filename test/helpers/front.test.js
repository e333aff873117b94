// The script front only ever agrees with the engine.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { COMMANDS } from "../../src/commands/registry";
import { callsFor } from "../support/calls.js";
import { INSTALLED, installedEntry } from "../support/entries.js";
import { engineResults, resultsIn, through, transcript } from "../support/oracle.js";
import { Pty } from "../support/pty.js";
import { ENGINE, folder, inParallel, run, runAsync, seeded, success } from "../support/run.js";
import { AS_SH, command, SHELLS, scriptCommand, tracedCommand } from "../support/shells.js";
import { scriptTree } from "../support/trees.js";

const TPUT = `${scriptTree()}/bin/tput`;
const random = seeded("front");
const pick = (items, count) => Array.from({ length: count }, () => random.pick(items));
const SAMPLE = ["xterm-256color", "linux", ...pick([...INSTALLED.keys()], 14)].map((TERM) => {
  const calls = pick(callsFor(installedEntry(TERM), random), 30).map(command);
  return { TERM, calls, wanted: engineResults(calls, { TERM }) };
});

const CUT_SHORT = 'for f in "$XDG_CACHE_HOME"/bun-tput/*; do truncate -cs 200 "$f"; done';

describe.each(AS_SH.map((argv) => [argv.join(" "), argv]))("under %s", (front, sh) => {
  test.each([
    ["warm", 30, undefined, ":"],
    ["cold", 3, undefined, 'rm -rf "$XDG_CACHE_HOME"/bun-tput'],
    ["damaged", 3, undefined, CUT_SHORT],
    ["unwritable", 3, "/dev/null/none", ":"],
  ])("a sample of the database, with a %s cache", async (_, count, place, before) => {
    await inParallel(SAMPLE, async ({ TERM, calls, wanted }) => {
      const env = { TERM, XDG_CACHE_HOME: place ?? folder() };
      const some = calls.slice(0, count);
      const script = transcript(some, (call) => `${before}; ${through(`${front} ${TPUT}`)(call)}`);
      const printed = await runAsync(scriptCommand(SHELLS[2], script), { env });
      expect(resultsIn(printed, some), TERM).toEqual(wanted.slice(0, count));
    });
  });

  test.each([
    ...[
      "setaf 200",
      "-q bold setaf red",
      "clear",
      "colors",
      "cols",
      "kcuu1",
      "hc",
      "sgr 1 0 1",
      "AF orange",
      "title a",
    ].map((line) => [line, {}]),
    ["-Txterm-256color sgr0", {}],
    ...["dumb", "nope", "xterm-ghostty", undefined].map((TERM) => ["setaf 1", { TERM }]),
  ])("a warm tput %s starts nothing (%j)", (line, env) => {
    const argv = [...sh, TPUT, ...line.split(" ")];
    expect({ ...run(argv, { env }), programs: [], forks: 0 }).toEqual(tracedCommand(argv, { env }));
  });

  test.each([
    { SHELLOPTS: "errexit:nounset:noglob:allexport", BASHOPTS: "nocasematch" },
    Object.fromEntries(
      ["printf", "test", "command", "local", "builtin"].map((name) => [`BASH_FUNC_${name}%%`, "() { echo mine; }"]),
    ),
    Object.fromEntries(
      [
        ...new Set(readFileSync(TPUT, "latin1").match(/\b_(tput|TPUT)_\w+/g)),
        "_tput_pieces",
        "_tput_file",
        "_tput_kept",
        "_tput_quiet",
        "_tput_inexact",
      ].map((name) => [name, "1"]),
    ),
    { PATH: "", IFS: "1", CDPATH: "/" },
    { BUN_OPTIONS: "--watch", BUN_BE_BUN: "1", BASH_VERSION: "5", ZSH_VERSION: "5" },
  ])("what the caller exports makes no difference (%#)", (exported) => {
    const env = { ...exported, XDG_CACHE_HOME: folder() };
    const link = `${folder()}/tput`;
    symlinkSync(TPUT, link);
    for (const line of ["cup 11 1", "cup 11 1", "Cr csr 1 2 cols", "hc", "-Tvt52 home", "nope"]) {
      expect(run([...sh, link, ...line.split(" ")], { env }), line).toEqual(run([ENGINE, ...line.split(" ")]));
    }
  });

  test("the size is the engine's, wherever the terminal is", () => {
    using pty = new Pty();
    for (const streams of [
      { stdin: pty.fd },
      { stderr: pty.fd },
      { stdin: pty.fd, env: { COLUMNS: "7", LINES: "0x9" } },
    ]) {
      for (const args of [["cols"], ["lines"], ["lines", "cols"]])
        expect(run([...sh, TPUT, ...args], streams)).toEqual(run([ENGINE, ...args], streams));
    }
    expect(run(pty.controlling([...sh, TPUT, "cols"]))).toEqual(success("100\n"));
  });
});

test("it knows each name that a link can have", () => {
  const names = COMMANDS.filter(({ linkable }) => linkable).map(({ name }) => name);
  expect(readFileSync(TPUT, "latin1")).toContain(`in ${names.join(" | ")})`);
});

test("a relative path, or a chain of links, leads to the engine", () => {
  const cwd = folder();
  symlinkSync(TPUT, `${cwd}/one`);
  symlinkSync("one", `${cwd}/clear`);
  const env = { XDG_CACHE_HOME: folder() };
  for (const _ of ["cold", "warm"]) {
    expect(run(["sh", "-c", "./clear; ./clear -x; sh one -Tvt52 el"], { cwd, env })).toEqual(
      success("\x1b[H\x1b[2J\x1b[3J\x1b[H\x1b[2J\x1bK"),
    );
  }
});

test("a damaged piece is written again", () => {
  const env = { XDG_CACHE_HOME: folder() };
  const directory = `${env.XDG_CACHE_HOME}/bun-tput`;
  run([TPUT, "bold"], { env });
  for (const name of readdirSync(directory).filter((each) => /rows$/.test(each)))
    writeFileSync(`${directory}/${name}`, "");
  const runs = [0, 1].map(() => tracedCommand([TPUT, "smam"], { env }));
  expect(runs.map(({ out, programs }) => [out, programs.length])).toEqual([
    ["\x1b[?7h", 1],
    ["\x1b[?7h", 0],
  ]);
});

test("--doctor says that it is a script", () => {
  expect(JSON.parse(run([TPUT, "--doctor", "--json"]).out).front).toBe("script");
});
