// The native front's own answers. Its compiler is not trusted, so what that made is held to ncurses and to the engine.
import { expect, test } from "bun:test";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { parseCapability } from "../../src/terminfo/program";
import { asLines, comparableCalls } from "../support/calls.js";
import { encode, entryBytes, holding, INSTALLED, installedEntry } from "../support/entries.js";
import { CALLS_TO_A_ROUND, compareWithEngine } from "../support/native-differential.js";
import { Pty } from "../support/pty.js";
import { ENGINE, folder, inParallel, NCURSES, run, runAsync, success, TPUT, words } from "../support/run.js";
import { inDash, runScript, SHELLS, tracedCommand } from "../support/shells.js";
import { HANDED_OVER, nativeFrontBefore } from "../support/trees.js";

const ALONE = nativeFrontBefore();

/** Gives how many of the calls the front answered. A line that it hands over is tried again in halves. */
async function compareWithNcurses(TERM, calls) {
  const ours = await runAsync([ALONE, "--", ...calls.flat()], { env: { TERM } });
  if (ours.status !== HANDED_OVER) {
    // ncurses 6.4 splits some lines of many operands wrongly, so it gets a call to a line.
    const theirs = await runAsync([NCURSES, "-S"], { env: { TERM }, input: asLines(calls) });
    expect(ours, TERM).toEqual({ status: Math.min(theirs.status, 1), out: theirs.out, err: "" });
    return calls.length;
  }
  if (calls.length === 1) return 0;
  const half = calls.length >> 1;
  return (await compareWithNcurses(TERM, calls.slice(0, half))) + (await compareWithNcurses(TERM, calls.slice(half)));
}

test("every capability of every installed entry gives ncurses's bytes, and nearly all are its own", async () => {
  let [asked, answered] = [0, 0];
  await inParallel([...INSTALLED.keys()], async (name) => {
    const entry = installedEntry(name);
    const calls = [["cols"], ["lines"], ...comparableCalls(name)];
    // A false flag or an absent string ends a line, so a line has one at most, as its last.
    const ends = ([word]) => word !== "longname" && entry.find(word).type !== "number" && !entry.has(word);
    // So that it takes few halvings, what has a delay that matters is tried by itself.
    const waits = ([word]) => (word === "clear" ? /\$</ : /\$<[\d.*]*\//).test(entry.string(word) ?? "");
    // Without its parameters, a name would take the next name for one.
    const lacksParameters = ([word, first]) =>
      first === undefined && entry.string(word) && parseCapability(entry.find(word)).kinds !== "";
    const together = calls.filter((call) => !ends(call) && !waits(call) && !lacksParameters(call));
    for (const line of [
      [...together, ...calls.filter((call) => ends(call) && call[0] !== "clear").slice(-1)],
      ...calls.filter(waits).map((call) => [call]),
    ]) {
      const own = await compareWithNcurses(name, line);
      [asked, answered] = [asked + line.length, answered + own];
    }
  });
  expect(asked).toBeGreaterThan(200_000);
  expect(answered / asked).toBeGreaterThan(0.98);
});

test("random command lines, environments, parameter strings and damaged entries give the engine's results", async () => {
  for (const seed of [1, 2, 3]) expect(await compareWithEngine(ALONE, seed)).toBeGreaterThan(CALLS_TO_A_ROUND / 3);
});

test.each([
  ..."setaf 200,cup 3 4 el bold,smxx,AF 010,cursor_address 1 2,hc,cols,longname,clear -x,-qx clear".split(","),
  ..."-Tvt100 cup 1 2,-T vt52 bold,-- cuf -1,setaf red,setab bright-blue,setaf #ff8700,setaf default".split(","),
])("tput %s starts nothing, and writes no file", (line) => {
  const env = { HOME: `${folder({ "caf\u00e9/.keep": "" })}/caf\u00e9` };
  const wanted = { ...run([ENGINE, ...words(line)]), programs: [], forks: 0 };
  expect([tracedCommand([TPUT, ...words(line)], { env }), readdirSync(env.HOME)]).toEqual([wanted, [".keep"]]);
});

test.each([
  ["a built-in entry", "setaf 1 Smulx 3", { TERM: "xterm-ghostty" }],
  ["no TERM", "bold", { TERM: undefined }],
  ["no TERM, quietly", "-q bold cols", { TERM: undefined }],
  ["a stray word", "sgr o cup 0,0"],
  ["a CSS colour", "setaf orange"],
  ["a name that this entry lacks", "smxx", { TERM: "screen" }],
  ["a misspelt name", "bolt"],
  ["the version", "-V"],
  ["a here-document", "-S <<END\nbold\ncup 1 2\nhc\nEND"],
  ["a misspelt name in a here-document", "-S <<END\nbold\nbolt\nel\nEND"],
])("it answers by itself for %s, from every shell", (_, line, env = {}) => {
  const wanted = inDash(`${ENGINE} ${line}\n`, { env });
  for (const shell of SHELLS) expect(runScript(shell, `${ALONE} ${line}\n`, { env }), shell.name).toEqual(wanted);
});

test("-S takes the input that it answers", () => {
  const cwd = folder({ input: "first\nbold\n" });
  for (const script of ["{ read -r _; $tput -S; cat; } <input", "tail -n 1 input | { sleep 0.1; $tput -S; cat; }"])
    expect(inDash(`tput=${ALONE}; ${script}`, { cwd })).toEqual(success("\x1b[1m"));
});

test("a path is no terminal type", () => {
  const root = folder({ "terminfo/x/xterm": entryBytes("xterm") });
  // The first letter names a directory, which here is the database itself.
  const env = { TERM: "../terminfo/x/xterm", TERMINFO: `${root}/terminfo` };
  for (const program of [TPUT, ENGINE]) expect(run([program, "bold"], { env })).toMatchObject({ status: 3, out: "" });
});

test("it works in as little memory as ncurses does", () => {
  expect(inDash(`ulimit -v 8000; ${ALONE} setaf 1`)).toEqual(success("\x1b[31m"));
});

test("the size is the engine's, wherever the terminal is", () => {
  using pty = new Pty();
  using sizeless = new Pty("rows 0 cols 0");
  for (const streams of [{ stdin: pty.fd }, { stdin: pty.fd, stderr: sizeless.fd }, { env: { COLUMNS: "010" } }]) {
    for (const args of ["lines cols", "-Tdumb lines", "-qTdumb lines"].map(words))
      expect(run([ALONE, ...args], streams)).toEqual(run([ENGINE, ...args], streams));
  }
  expect(run(pty.controlling([ALONE, "cols"]))).toEqual(success("100\n"));
});

test("it finishes a long answer on a pipe that does not block", () => {
  const env = holding(encode({ Xa: "%p1%9999d" }));
  const nonBlocking = "use Fcntl; fcntl STDOUT, F_SETFL, O_NONBLOCK; exec @ARGV";
  const script = `perl -e '${nonBlocking}' ${ALONE} ${"Xa 1 ".repeat(20)} | { sleep 0.2; wc -c; }`;
  expect(inDash(script, { env })).toEqual(success(`${20 * 9999}\n`));
});

test("it is static and small", () => {
  expect(readFileSync(TPUT, "latin1")).not.toMatch(/ld-(linux|musl)/);
  expect(statSync(TPUT).size).toBeLessThan(1_000_000);
});
