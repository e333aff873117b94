// title, link, strip and textwidth.
import { expect, test } from "bun:test";
import { LONGEST_CONTROL_STRING } from "../src/sequences/stripper";
import { ENGINE, run, seeded, spawnOptions, success, tput, utf8 } from "./support/run.js";
import { command, runScript, SHELLS, sourced } from "./support/shells.js";

const title = (text) => `\x1b]2;${text}\x07`;
const link = (url, text) => `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`;

test.each([
  [["title", "a \x1b\x07\u009c%s $<5> é✓"], title(utf8("a %s $<5> é✓"))],
  [["title", "bold", "bold"], `${title("bold")}\x1b[1m`],
  [["title"], title("")],
  [["bold", "link", "file:///é b\x07", "do\ncs", "el"], `\x1b[1m${link("file:///%C3%A9%20b%07", "docs")}\x1b[K`],
  [["link", "file:///a"], link("file:///a", "file:///a")],
  [["link", "", "text"], "text"],
])("tput %j", (args, out) => expect(tput(args)).toEqual(success(out)));

test.each(["xterm", "xterm-color", "tmux-256color", "screen", "rxvt-unicode", "alacritty", "foot", "wezterm", "putty"])(
  "%s has a title and links",
  (TERM) => expect(tput("title a link b c", { env: { TERM } })).toEqual(success(title("a") + link("b", "c"))),
);

test.each([
  ...["linux", "vt100", "vt52", "eterm-color", "dumb"].map((TERM) => ({ TERM })),
  { INSIDE_EMACS: "29.1,term:0.96" },
])("%j has neither, in the helpers too", (env) => {
  const script = (program) => `${program} title a || echo $?; ${program} -q title a link b c`;
  expect(runScript(SHELLS[2], script(ENGINE), { env })).toEqual(success("1\nc"));
  for (const shell of SHELLS) expect(sourced(shell, script("tput_run"), { env })).toEqual(success("1\nc"));
});

test("the helpers clean any text as the engine does", () => {
  const random = seeded("titles");
  const pieces = [
    "a",
    " ",
    "\x1b",
    "\x7f",
    "\x01",
    "\n",
    "\x81",
    "\x9b",
    "\xa9",
    "\xc2",
    "\xc3",
    "\xe2",
    "\xf0",
    "\xf5",
    "\xe2\x9c\x93",
    "\xf0\x9f\x98\x80",
  ];
  const texts = Array.from({ length: 120 }, () =>
    Array.from({ length: 1 + random(4) }, () => pieces[random(pieces.length)]).join(""),
  );
  const script = (program) =>
    texts.map((text, index) => `${program} ${command(index % 8 ? ["title", text] : ["link", text, text])}`).join("\n");
  const expected = runScript(SHELLS[2], script(ENGINE));
  for (const shell of SHELLS) expect(sourced(shell, script("tput_run")), shell.name).toEqual(expected);
});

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
  ["", 0],
  ["abc", 3],
  ["\x1b[31m日本e\u0301\x1b(B\x1b[m\x0f", 5],
  [link("file:///a", "😀"), 2],
])("textwidth %j", (text, width) => {
  expect(run(["tput", "textwidth", text], { env: { TERM: undefined } })).toEqual(success(`${width}\n`));
});
