// The native front's compiler is not trusted, so what it made is held to ncurses and to the engine.
import { describe, expect, test } from "bun:test";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { LINKER_OPTIONS } from "../scripts/native/build";
import { COMMANDS } from "../src/commands/registry";
import { parseCapability } from "../src/terminfo/program";
import { ASSORTED_CALLS, asLines, comparableCalls } from "./support/calls.js";
import { encode, entryBytes, holding, INSTALLED, installedEntry } from "./support/entries.js";
import { CALLS_TO_A_ROUND, compareWithEngine } from "./support/native-differential.js";
import { engineResults, resultsIn, through, transcript } from "./support/oracle.js";
import { Pty } from "./support/pty.js";
import { ENGINE, folder, inParallel, NCURSES, ROOT, run, runAsync, success, TPUT, words } from "./support/run.js";
import { runScript, SHELLS, tracedCommand } from "./support/shells.js";
import { HANDED_OVER, HAS_NATIVE_FRONT, nativeFrontBefore } from "./support/trees.js";

const inDash = (script, options) => runScript(SHELLS[2], script, options);

function ownAnswers() {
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
    expect(statSync(TPUT).size).toBeLessThan(1_500_000);
  });
}

function handingOver() {
  test.each(["xterm-256color", "vt100", "xterm-ghostty", undefined])(
    "calls of every kind are the engine's on %p",
    (TERM) => {
      const printed = inDash(transcript(ASSORTED_CALLS, through(TPUT)), { env: { TERM } });
      expect(resultsIn(printed, ASSORTED_CALLS)).toEqual(engineResults(ASSORTED_CALLS, { TERM }));
    },
  );

  test("the arguments, the environment, the descriptors and the signal settings arrive untouched", () => {
    const report = `printf '<%s>' "$@"; env; ls /proc/$$/fd; grep SigIgn /proc/$$/status`;
    const front = nativeFrontBefore(`shift 2; ${report}`);
    const plain = nativeFrontBefore(report).replace("bin/tput", "libexec/bun-tput/script-front");
    const call = (program) =>
      inDash(`env --ignore-signal=INT,PIPE ODD='\xff' ${program} cols '' '\xfe' nope 7</dev/null <&-`);
    expect(call(front)).toEqual(call(plain));
    expect(call(front).out).toStartWith("<cols><><\xfe><nope>");
  });

  test.each(COMMANDS.filter(({ linkable }) => linkable))(
    "a link named $name is that command, from PATH",
    ({ name }) => {
      const bin = folder();
      symlinkSync(TPUT, `${bin}/middle`);
      symlinkSync("middle", `${bin}/${name}`);
      using pty = new Pty();
      for (const TERM of ["xterm", "vt100"]) {
        const options = { stdin: pty.fd, cwd: bin, env: { TERM, PATH: ".:/bin" } };
        expect(inDash(`${name} -x`, options)).toEqual(run([ENGINE, "-x", name], options));
      }
    },
  );

  const inEntrysPlace = (make) => {
    const TERMINFO = folder({ "m/.keep": "" });
    make(`${TERMINFO}/m/mine`);
    return { TERM: "mine", TERMINFO };
  };

  test.each([
    ["an empty argument", "sgr ''"],
    ["a huge argument", `cup 1 ${"1".repeat(100_000)}`],
    ["more than it has memory for", "Xa 1 ".repeat(150), holding(encode({ Xa: `%p1%d${"%;".repeat(10_000)}` }))],
    ["bytes that are not UTF-8", "bold '\xff\xc3'"],
    ["an option of the compiler's runtime", "--scriptc-fork=1"],
    ["a closed stdout", "bold >&-"],
    ["a full stdout", "bold >/dev/full"],
    ["an entry that is cut short", "bold", holding(entryBytes("xterm").slice(0, 900))],
    ["an entry that is too large", "bold", holding(entryBytes("xterm").padEnd(40_000, "\0"))],
    ["a string that expands too far", "Xa 1", holding(encode({ Xa: "%p1%9999d".repeat(500) }))],
    ["a FIFO in an entry's place", "bold", inEntrysPlace((path) => run(["mkfifo", path]))],
    ["a directory in an entry's place", "bold", inEntrysPlace(mkdirSync)],
    ["a device in an entry's place", "bold", inEntrysPlace((path) => symlinkSync("/dev/zero", path))],
  ])("%s gets the engine's result", (_, line, env = {}) => {
    expect(inDash(`${TPUT} ${line}`, { env })).toEqual(inDash(`${ENGINE} ${line}`, { env }));
  });

  test("an abort, as in the compiler's runtime, hands the call over and shows nothing", () => {
    const front = nativeFrontBefore('echo "$3"');
    const input = '#include <stdio.h>\n#include <stdlib.h>\nint main(void) { fputs("seen\\n", stderr); abort(); }';
    run(["musl-gcc", ...LINKER_OPTIONS, `${ROOT}/src/native/hand-over.c`, "-xc", "-", "-o", front], { input });
    expect(run([front, "bold"])).toEqual(success("bold\n"));
  });

  test("a copy that stands alone answers what it can, and says what is wrong", () => {
    const copy = `${folder()}/tput`;
    cpSync(TPUT, copy);
    expect(run([copy, "bold"])).toEqual(success("\x1b[1m"));
    expect(run([copy, "-V"])).toEqual({
      status: 127,
      out: "",
      err: expect.stringMatching(/^tput: its engine is missing/),
    });
  });

  test("--doctor says that it is native", () => {
    expect(JSON.parse(run([TPUT, "--doctor", "--json"]).out).front).toBe("native");
  });
}

if (HAS_NATIVE_FRONT) {
  describe("its own answers", ownAnswers);
  describe("handing over", handingOver);
}
