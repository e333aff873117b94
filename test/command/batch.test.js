import { expect, test } from "bun:test";
import { compiled } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, ncurses, outline, run, spawnOptions, success, TPUT, tput, utf8 } from "../support/run.js";

const batch = (input, env) => tput("-S", { input, env });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const CLEAN = "bold\nCs é\ncup 1 2\n";
const CLEAN_OUTPUT = utf8("\x1b[1m\x1b]12;é\x07\x1b[2;3H");

test.each([
  "",
  "\n",
  "clear\ncup 10 10\nbold",
  "bold\nhc\nsgr0\nhc longname\n",
  "bold\nnope\nsgr0\n",
  "  bold\r\n\n\tcup\v1\f2\n",
  "cuf -1\ncuf 3\ncuf 3\ncuf 03\ncuf 010\ncuf\ncuf\nCs 7\nCs 007\n",
  "cols\nlines\nlongname\ninit\n",
])("as ncurses: %j", (input) => expect(outline(batch(input))).toEqual(outline(ncurses("-S", { input }))));

test("a repeated line still sees the variables", () => {
  expect(batch("cuf 1\ncuf 1\ncuf 1\n", compiled("cuf=%gA%p1%+%PA%gA%d,"))).toEqual(success("123"));
});

test.each([
  ["a byte-order mark", utf8(`\ufeff${CLEAN}`)],
  ["a mark on each line, as in joined files", utf8(CLEAN.replace(/^(?=.)/gm, "\ufeff"))],
  ["UTF-16, little-endian", utf16(CLEAN.replaceAll("\n", "\r\n")).toString("latin1")],
  ["UTF-16, big-endian", utf16(CLEAN).swap16().toString("latin1")],
  ["comments", utf8(`\ufeff# one\n  #two 2\n${CLEAN}#`)],
  ["a comment behind a carriage return and a form feed", utf8(CLEAN.replace("\n", "\r\f# one\n"))],
  ["bare carriage returns", utf8(`# one\r${CLEAN.replaceAll("\n", "\r# two\r")}`)],
])("%s makes no difference", (_, input) => expect(batch(input)).toEqual(success(CLEAN_OUTPUT)));

test.each([
  [utf8("setaf\u00a01"), "no-break space"],
  ["setaf\xa01", "no-break space"],
  [utf8("bold\u200b"), "invisible character"],
  [utf8("“bold”"), "quotation marks"],
  [utf8("bold ３"), "not ASCII"],
  ["BOLD", "case-sensitive; did you mean 'bold'?"],
  ["tput bold", "without 'tput'"],
  ["bold,el", "not commas"],
  ["sgr0 # reset", "a line of its own"],
  ["b\0o\0l\0d\0", "UTF-16"],
  ["\x1a", "control character"],
])("%j names its line and the cause", (line, cause) => {
  const { status, err } = batch(`\n\n${line}\nbold\n`);
  expect(status).toBe(4);
  expect(err).toMatch(/^tput: .* on line 3\n.*\n$/);
  expect(err).toContain(cause);
});

test("UTF-32 is refused by name", () => {
  expect(batch("\xff\xfe\0\0b\0\0\0")).toMatchObject({ status: 2, err: expect.stringContaining("UTF-32") });
});

test("the status counts lines with errors, up to 255", () => {
  expect(batch("hc hc\n").status).toBe(5);
  expect(batch("setaf red\nsetaf 1 2\nbold\n", { TERM: "vt100" })).toEqual({ status: 6, out: "\x1b[1m", err: "" });
  expect(batch("hc\n".repeat(300)).status).toBe(255);
  expect(tput("-qS", { input: "setaf 1\n", env: { TERM: "vt100" } })).toEqual(success(""));
});

test("a line may be 1 MiB, and no longer", () => {
  const line = (length) => `bold\nCs ${"x".repeat(length - 3)}\r\n`;
  expect(batch(line(1 << 20)).out).toHaveLength((1 << 20) + 7);
  expect(batch(line((1 << 20) + 1))).toEqual({
    status: 2,
    out: "\x1b[1m",
    err: "tput: more than the limit of 1 MiB on line 2\n",
  });
});

test("it answers as a coprocess", () => {
  const ask = (line) => `echo ${line} >&\${COPROC[1]}; read -r -t 10 answer <&\${COPROC[0]}; echo $answer`;
  expect(run(["bash", "-c", `coproc ${TPUT} -S; ${ask("colors")}; ${ask("it")}`]).out).toBe("256\n8\n");
});

test("it measures the window again after each wait for input", () => {
  using pty = new Pty();
  const ask = "echo cols >&${COPROC[1]}; read -r -t 10 answer <&${COPROC[0]}; echo $answer";
  const script = `coproc ${ENGINE} -S; ${ask}; stty -F ${pty.path} cols 77; ${ask}`;
  expect(run(["bash", "-c", script], { stderr: pty.fd }).out).toBe("100\n77\n");
});

test("-v warns on every line, though the output could be remembered", () => {
  const { out, err } = tput("-vS", { input: "cup 1\ncup 1\nbold 2\nbold 2\n" });
  expect([out, err.match(/missing|surplus/g)]).toEqual([
    "\x1b[2;1H\x1b[2;1H\x1b[1m\x1b[1m",
    ["missing", "missing", "surplus", "surplus"],
  ]);
});

test.each(["SIGTERM", "SIGINT"])("%s while it waits leaves the modes alone", async (signal) => {
  using pty = new Pty();
  const child = Bun.spawn([TPUT, "-S"], spawnOptions({ stdin: "pipe", stderr: pty.fd }));
  child.stdin.write("bold\n");
  await child.stdin.flush();
  await child.stdout.getReader().read();
  pty.stty("raw -echo");
  child.kill(signal);
  await child.exited;
  expect([child.signalCode, pty.cooked]).toEqual([signal, false]);
});
