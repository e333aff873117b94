import { expect, test } from "bun:test";
import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { basename, dirname } from "node:path";
import { OTHER_PLACES } from "../../src/store/search-path";
import { encode, entryBytes, holding } from "../support/entries.js";
import { folder, ncurses, run, success, TPUT, tput } from "../support/run.js";
import { SCRIPT_FRONT } from "../support/trees.js";

const [A, B] = ["A", "B"].map((bold) => encode({ bold }));
const [first, second] = [A, B].map((bytes) => folder({ "m/mine": bytes }));
const HOME = folder({ ".terminfo/m/mine": B });
const inline = (encoding) => Buffer.from(A, "latin1").toString(encoding);

test.each([
  ["TERMINFO before the home directory", { TERMINFO: first, HOME }, "A"],
  ["the home directory before TERMINFO_DIRS", { HOME, TERMINFO_DIRS: first }, "B"],
  ["TERMINFO_DIRS in order", { TERMINFO_DIRS: `/nowhere::${second}:${first}` }, "B"],
  ["a relative TERMINFO", { TERMINFO: basename(first) }, "A"],
  ["TERMINFO as a list", { TERMINFO: `/nowhere:${first}:${second}` }, "A"],
  ["an entry in hex in TERMINFO_DIRS", { TERMINFO_DIRS: `/nowhere:hex:${inline("hex")}:${second}` }, "A"],
  ["an entry padded with 0xFF", { TERMINFO: folder({ "m/mine": A.padEnd(512, "\xff") }) }, "A"],
  ["an entry in hex", { TERMINFO: `hex:${inline("hex")}` }, "A"],
  ["an entry in base64", { TERMINFO: `b64:${inline("base64")}` }, "A"],
  ["a damaged file is passed over", { TERMINFO: folder({ "m/mine": "junk" }), HOME }, "B"],
  ["an inline entry of another name is passed over", { TERMINFO: `hex:${inline("hex")}`, TERM: "xterm" }, "\x1b[1m"],
])("%s", (_, changes, out) => {
  const options = { env: { TERM: "mine", ...changes }, cwd: dirname(first) };
  expect(tput("bold", options)).toEqual(success(out));
  // The script front's first call fills the cache, and its second reads it.
  for (const front of [[TPUT], SCRIPT_FRONT, SCRIPT_FRONT])
    expect(run([...front, "bold"], options)).toEqual(success(out));
  expect(ncurses("bold", options).out).toBe(out);
});

test.each([
  ["macOS's layout", { TERMINFO: folder({ "6d/mine": A }) }],
  ["Termux's prefix", { PREFIX: folder({ "share/terminfo/m/mine": A }) }],
  ["a directory that is not ASCII", { TERMINFO: `${folder({ "é/m/mine": A })}/é` }],
])("%s", (_, env) => expect(tput("bold", { env: { TERM: "mine", ...env } })).toEqual(success("A")));

test("a directory that is not UTF-8", () => {
  const script = `d=$(printf '${folder()}/\\351'); cp -R ${first} "$d"; export HOME="$d" TERMINFO="$d"; tput bold; ${SCRIPT_FRONT.join(" ")} bold; ls "$d/.cache"`;
  expect(run(["sh", "-c", script], { env: { TERM: "mine" } })).toEqual(success("AAbun-tput\n"));
});

test("a relative TERMINFO is found under env -i, which drops PWD", () => {
  const script = `env -i TERM=mine TERMINFO=${basename(first)} ${TPUT} bold; :`;
  expect(run(["sh", "-c", script], { cwd: dirname(first) })).toEqual(success("A"));
});

test("an empty element of TERMINFO_DIRS stands for the system's directories", () => {
  expect(tput("bold", { env: { TERM: "xterm", TERMINFO_DIRS: `:${folder({ "x/xterm": A })}` } })).toEqual(
    success("\x1b[1m"),
  );
});

test.each([
  ["", "it is empty"],
  [entryBytes("xterm").slice(0, 400), "it is cut short"],
  [entryBytes("xterm").slice(0, -50), "it is cut short"],
  ["mine|source text,\n\tbold=x,\n", "it is not a compiled terminfo entry"],
  ["\x1a\x01\xff\xff\0\0\0\0\0\0\0\0", "its header holds a negative size"],
  [A.padEnd(32769, "\0"), "it is larger than 32768 bytes"],
])("a damaged file is named, with the reason (%#)", (bytes, reason) => {
  const env = holding(bytes);
  const says = `tput: unknown terminal "mine": cannot use ${env.TERMINFO}/m/mine: ${reason}`;
  expect(tput("bold", { env })).toEqual({ status: 3, out: "", err: expect.stringContaining(says) });
});

test.each([
  ["a FIFO", (path) => run(["mkfifo", path])],
  ["a directory", (path) => mkdirSync(path)],
  ["an endless device", (path) => symlinkSync("/dev/zero", path)],
  ["a file of 4 GiB", (path) => run(["touch", path]) && truncateSync(path, 2 ** 32)],
])("%s in an entry's place is refused", (_, make) => {
  const TERMINFO = folder({ "m/other": "" });
  make(`${TERMINFO}/m/mine`);
  expect(tput("bold", { env: { TERM: "mine", TERMINFO } })).toMatchObject({
    status: 3,
    err: expect.stringContaining("m/mine"),
  });
});

test("each system searches only its own places", () => {
  const searched = JSON.parse(tput("--doctor --json").out).searched.map(({ path }) => path);
  expect(searched).toEqual(expect.arrayContaining(OTHER_PLACES.linux));
  expect(searched.filter((path) => /homebrew|\/opt\//.test(path))).toEqual([]);
  expect(OTHER_PLACES.darwin.filter((path) => path.startsWith("/home"))).toEqual([]);
});
