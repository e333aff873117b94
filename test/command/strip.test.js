import { expect, test } from "bun:test";
import { LONGEST_CONTROL_STRING } from "../../src/sequences/control-string";
import { removeDelays } from "../../src/terminfo/delays";
import { Evaluator } from "../../src/terminfo/evaluate";
import { parseCapability } from "../../src/terminfo/program";
import { INSTALLED, installedEntry } from "../support/entries.js";
import { ENGINE, run, spawnOptions, success, tput } from "../support/run.js";

test("strip keeps every byte of the text, and needs no TERM", () => {
  const styled = "\x1b[1;38:2::1:2:3ma\x1b(B\x1b[m\x0f \x1b]8;;u\x1b\\b\x1b]8;;\x07\x1b7\t\xff\xc3\x9b\r\n";
  const options = { input: styled.repeat(5000), env: { TERM: undefined } };
  expect(run(["tput", "strip"], options)).toEqual(success("a b\t\xff\xc3\x9b\r\n".repeat(5000)));
});

test("strip passes each piece on as it comes", () => {
  const script =
    "coproc tput strip; printf '\\033[1mone\\n' >&${COPROC[1]}; read -r -t 10 line <&${COPROC[0]}; echo $line";
  expect(run(["bash", "-c", script]).out).toBe("one\n");
});

test("a control string that never ends is given up at the limit, in constant memory", async () => {
  expect(tput("strip", { input: `a\x1b]${"x".repeat(LONGEST_CONTROL_STRING + 2)}` })).toEqual(success("axx"));
  const child = Bun.spawn([ENGINE, "strip"], spawnOptions({ stdin: "pipe", stdout: "ignore" }));
  const piece = `\x1b]${"x".repeat(1 << 20)}`;
  for (let round = 0; round < 200; round++) await child.stdin.write(piece);
  await child.stdin.flush();
  const peakKilobytes = Number(/VmHWM:\s*(\d+)/.exec(run(["cat", `/proc/${child.pid}/status`]).out)[1]);
  await child.stdin.end();
  expect([await child.exited, peakKilobytes < 100_000]).toEqual([0, true]);
});

test("strip is refused under -S, whose input it would take", () => {
  expect(tput("-S", { input: "strip\nbold\n" })).toMatchObject({
    status: 2,
    err: expect.stringContaining("on line 1"),
  });
});

test.each([
  ["the console's reset", "\x1bc\x1b]Rone\ntwo\n", "one\ntwo\n"],
  ["the console's palette", "\x1b]P1cc241dred\x1b]PfFFFFFFabc\n", "redabc\n"],
  ["iTerm2's palette, which has a terminator", "\x1b]Pgffffff\x1b\\a\x1b]P1cc241d\x1b\\b", "ab"],
  ["U+009C", "\x1b]0;a title\xc2\x9cone\x1bPq\x9ctwo", "onetwo"],
  ["9C inside a character", "\x1b]0;\xc3\x9c \xe2\x9c\x93 \xf0\x9f\x98\x9c a\x07\xc3\x9c", "\xc3\x9c"],
  ["a title that was cut off", "one \x1b]0;never ended\ntwo\nthree\x07\n", "one \ntwo\nthree\x07\n"],
  ["a link that was cut off", "\x1b]8;;file:\r\ntwo", "\r\ntwo"],
  ["other strings that were cut off", "\x1bka\nb\x1b_c\nd\x1bP+qe\nf\x1b]1337;SetMark\ng", "\nb\nd\nf\ng"],
  ["images", "a\x1b]1337;File=inline=1:QUJD\nREVG\x07b\x1bP0;1q#0~~\n-~~\x1b\\c\x1b_Gf=100;QQ\n==\x1b\\d", "abcd"],
  ["clipboard data", "a\x1b]52;c;QUJD\r\nREVG\x07b", "ab"],
])("strip loses no text after %s", (_, input, text) => expect(tput("strip", { input })).toEqual(success(text)));

/** These are only the start of something. */
const OPENING = ["tsl", "TS", "cmdch"];
/** These move the cursor as ANSI says, but end some strings where ANSI has only begun one. They lose that line. */
const NOT_QUITE_ANSI = /^(att442[46]|dg460|ibm8514|minitel1b|modgraph|qansi|tek4[12]0|ti916|tt$|tvi955|uts30)/;

function outputStrings(name) {
  const entry = installedEntry(name);
  const isOutput = ({ name, type, value }) =>
    type === "string" && value && !name.startsWith("k") && !OPENING.includes(name);
  return (entry.isAnsi ? entry.capabilities().filter(isOutput) : []).map((capability) => {
    const program = parseCapability(capability);
    const given = [...program.kinds].map((kind) => (kind === "t" ? "ab" : 1));
    const bytes = removeDelays(given.length > 0 ? new Evaluator().expand(program, given) : capability.value);
    return { bytes, label: `${name} ${capability.name}`, exact: !NOT_QUITE_ANSI.test(name) };
  });
}

test("the text after each output string of each ANSI entry survives", () => {
  const strings = [...INSTALLED.keys()].flatMap(outputStrings);
  const pieces = tput("strip", { input: strings.map(({ bytes }) => `${bytes}one\n\0\0next\n`).join("") }).out.split(
    "\n\0\0next\n",
  );
  expect(strings.length).toBeGreaterThan(50_000);
  expect(pieces).toHaveLength(strings.length + 1);
  expect(strings.filter(({ exact }, at) => exact && !pieces[at].endsWith("one")).map(({ label }) => label)).toEqual([]);
});
