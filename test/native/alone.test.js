// The native front with little or nothing around it, as in a container.
import { dlopen } from "bun:ffi";
import { expect, test } from "bun:test";
import { closeSync, constants, cpSync, openSync, writeSync } from "node:fs";
import { version } from "../../package.json";
import { folder, ROOT, run, success, TPUT, words } from "../support/run.js";
import { copyOf } from "../support/trees.js";

const EMPTY = folder();
cpSync(TPUT, `${EMPTY}/bin/tput`);

const inside = (root, line, options) =>
  run(["unshare", "--map-root-user", `--root=${root}`, "/bin/tput", ...words(line)], options);
const needsMore = (what, cause) => ({
  status: 127,
  out: "",
  err: `tput: ${what} needs the full install of bun-tput, ${cause}\n`,
});

test.each([
  ["setaf 1 cup 1 2", "\x1b[31m\x1b[2;3H"],
  ["setab orange", "\x1b[48;5;214m"],
  ["-T vt100 cols longname", "80\nDEC VT100 (w/advanced video)"],
  ["-V", `bun-tput ${version}\n`],
])("in an empty root, it answers tput %s", (line, out) => expect(inside(EMPTY, line)).toEqual(success(out)));

test("in an empty root, it answers -S, even with long input", () => {
  const script = `yes bold | head -n 3000 | unshare --map-root-user --root=${EMPTY} /bin/tput -S`;
  expect(run(["sh", "-c", script])).toEqual(success("\x1b[1m".repeat(3000)));
});

/** A pipe whose writer has finished. Each read from it gives one of the packets. */
function packetPipe(...packets) {
  const ends = new Int32Array(2);
  dlopen("libc.so.6", { pipe2: { args: ["ptr", "i32"], returns: "i32" } }).symbols.pipe2(ends, constants.O_DIRECT);
  for (const packet of packets) writeSync(ends[1], packet);
  closeSync(ends[1]);
  return ends[0];
}

test("in an empty root, it answers -S from /dev/null, a socket, and a pipe of packets", () => {
  expect(inside(EMPTY, "-S", { stdin: openSync("/dev/null") })).toEqual(success(""));
  expect(inside(EMPTY, "-S", { stdin: packetPipe("bold\n", "el\n") })).toEqual(success("\x1b[1m\x1b[K"));
  // Node gives a child its input through a socket.
  const script = `child_process.spawnSync("${EMPTY}/bin/tput", ["-S"], { input: "bold\\nel", stdio: ["pipe", 1, 2] })`;
  expect(run([Bun.which("node"), "-e", script])).toEqual(success("\x1b[1m\x1b[K"));
});

test("a message of -S names its line", () => {
  const second = (line) =>
    run([`${EMPTY}/bin/tput`, "-S"], { stdin: packetPipe(`bold\n${line}\n`), env: { TERM: "xterm-ghostty" } });
  expect(second("title a")).toEqual(needsMore("'title' on line 2", "and this file is only its native front"));
  expect(second("longname").err).toBe('tput: unknown terminal "xterm-ghostty" on line 2\n');
});

test.each([
  [undefined, 2, "tput: No value for $TERM and no -T specified\n"],
  ["nope", 3, 'tput: unknown terminal "nope"\n'],
])("with TERM %p, it gives the status and the message's first line", (TERM, status, line) => {
  expect(inside(EMPTY, "bold", { env: { TERM } })).toEqual({ status, out: "", err: expect.stringContaining(line) });
  expect(inside(EMPTY, "-q bold", { env: { TERM } })).toEqual(success(""));
});

test.each([
  ["bold title a", "'title'"],
  ["--doctor", "'--doctor'"],
  ["flash", "the delay in 'flash'"],
])("tput %s names what needs the full install", (line, what) => {
  expect(inside(EMPTY, line)).toEqual(needsMore(what, "and this file is only its native front"));
});

test("a whole tree says that /bin/sh is missing, and then that the engine's C library is", () => {
  const root = copyOf(`${ROOT}/dist`);
  expect(inside(root, "title a")).toEqual(needsMore("'title'", "which needs /bin/sh, and that is missing"));
  // The shell needs that library too, so it is started through the library's other path.
  const hidden = `mount --bind ${folder()} /lib64 && exec /lib/x86_64-linux-gnu/ld-linux-x86-64.so.2 /bin/dash "$@"`;
  const front = [`${root}/libexec/bun-tput/script-front`, `${root}/bin/tput`, "tput", "--doctor"];
  expect(run(["unshare", "--map-root-user", "--mount", "sh", "-c", hidden, "sh", ...front])).toEqual({
    status: 127,
    out: "",
    err: "tput: '--doctor' needs the engine, whose C library is missing: there is no /lib64/ld-linux-x86-64.so.2\n",
  });
});
