// The native front with little or nothing around it, as in a container.
import { expect, test } from "bun:test";
import { cpSync } from "node:fs";
import { version } from "../package.json";
import { folder, ROOT, run, success, TPUT, words } from "./support/run.js";
import { copyOf } from "./support/trees.js";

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
