// What the native front leaves to the script front and the engine.
import { expect, test } from "bun:test";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { LINKER_OPTIONS } from "../../scripts/native/build";
import { COMMANDS } from "../../src/commands/registry";
import { ASSORTED_CALLS } from "../support/calls.js";
import { encode, entryBytes, holding } from "../support/entries.js";
import { engineResults, resultsIn, through, transcript } from "../support/oracle.js";
import { Pty } from "../support/pty.js";
import { ENGINE, finished, folder, ROOT, run, spawnOptions, success, TPUT } from "../support/run.js";
import { inDash } from "../support/shells.js";
import { nativeFrontBefore, SCRIPT_FRONT } from "../support/trees.js";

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
    inDash(`env --ignore-signal=INT,PIPE ODD='\xff' ${program} cols '' '\xfe' --help 7</dev/null <&-`);
  expect(call(front)).toEqual(call(plain));
  expect(call(front).out).toStartWith("<cols><><\xfe><--help>");
});

test.each(COMMANDS.filter(({ linkable }) => linkable))("a link named $name is that command, from PATH", ({ name }) => {
  const bin = folder();
  symlinkSync(TPUT, `${bin}/middle`);
  symlinkSync("middle", `${bin}/${name}`);
  using pty = new Pty();
  for (const TERM of ["xterm", "vt100"]) {
    const options = { stdin: pty.fd, cwd: bin, env: { TERM, PATH: ".:/bin" } };
    expect(inDash(`${name} -x`, options)).toEqual(run([ENGINE, "-x", name], options));
  }
});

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

test.each([
  ["a line that needs the engine", "bold\ntitle a\n"],
  ["long input", "bold\n".repeat(5000)],
  ["UTF-16", Buffer.from("\ufeffbold\n", "utf16le").toString("latin1")],
])("-S loses none of its input with %s", (_, input) => {
  const [front, cwd] = [nativeFrontBefore("cat"), folder({ input })];
  for (const script of [`${front} -S <input`, `cat input | { sleep 0.1; ${front} -S; }`])
    expect(inDash(script, { cwd })).toEqual(success(input));
});

test("-S answers each line of a writer that has not finished", async () => {
  const script =
    'coproc tput -S; for line in colors it; do echo $line >&"${COPROC[1]}"; head -n 1 <&"${COPROC[0]}"; done';
  expect(await finished(Bun.spawn(["bash", "-c", script], spawnOptions()))).toEqual(success("256\n8\n"));
});

test("after a write that fails half-way, nothing is written again", () => {
  const [cwd, env] = [folder(), holding(encode({ Xa: "%p1%900d" }))];
  const front = nativeFrontBefore("echo handed over >&2");
  const { status, err } = inDash(`trap '' XFSZ; ulimit -f 1; ${front} Xa 1 >out`, { cwd, env });
  expect([status, readFileSync(`${cwd}/out`).length]).toEqual([4 + 27, 512]);
  expect(err).toMatch(/^tput: cannot write.*: File too large\n$/);
});

const FEXECVE = `#include <fcntl.h>
#include <unistd.h>
int main(int count, char **words, char **variables) { return fexecve(open(words[1], O_RDONLY), words + 1, variables); }`;

test("it finds the rest of its install under PRoot, and when it is started by fexecve", () => {
  const launcher = `${folder()}/launcher`;
  run(["gcc", "-xc", "-", "-o", launcher], { input: FEXECVE });
  expect(run(["proot", "sh", "-c", "tput -v bold"])).toEqual(success("\x1b[1m"));
  expect(run([launcher, TPUT, "-v", "bold"])).toEqual(success("\x1b[1m"));
});

test("the script front does not walk a very long line, which would take it quadratic time", () => {
  const env = { HOME: folder(), TERM: "xterm" };
  const stepsFor = (count) => {
    const line = [...Array(count).fill(["cup", "1", "2"]).flat(), "flash"];
    const { out, err } = run(["dash", "-x", ...SCRIPT_FRONT, ...line], { env });
    expect(out).toStartWith("\x1b[2;3H".repeat(count));
    return err.split("\n").length;
  };
  run([...SCRIPT_FRONT, "bold"], { env });
  expect(stepsFor(2000)).toBe(stepsFor(200));
});

test("--doctor says that it is native", () => {
  expect(JSON.parse(run([TPUT, "--doctor", "--json"]).out).front).toBe("native");
});
