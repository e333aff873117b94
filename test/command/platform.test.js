// The Linux constants against the headers of glibc and musl on this machine, and of glibc on arm64.
import { expect, test } from "bun:test";
import { Errno, LINUX, RECORD_LOCK, Signal } from "../../src/tty/platform";
import { DEFAULT_CHARACTERS, LINUX_SPEEDS, LINUX_TERMIOS } from "../../src/tty/termios";
import { Pty } from "../support/pty.js";
import { folder, ROOT, run, success } from "../support/run.js";

const { libcNames: _, errnoFunction, ...calls } = LINUX;
const { OXTABS: __, ...flags } = LINUX_TERMIOS.flags;
const { slow, fast, firstFastCode } = LINUX_SPEEDS;

const CLAIMS = {
  ...calls,
  ...flags,
  ...LINUX_TERMIOS.indexes,
  ...Object.fromEntries(Object.entries({ ...Errno, ...Signal }).filter(([, value]) => typeof value === "number")),
  ...Object.fromEntries(slow.map((speed, code) => [`B${speed}`, code])),
  ...Object.fromEntries(fast.map((speed, index) => [`B${speed}`, firstFastCode + index])),
  ...Object.fromEntries(Object.keys(DEFAULT_CHARACTERS).map((name) => [`C${name.slice(1)}`, DEFAULT_CHARACTERS[name]])),
  F_SETLK: RECORD_LOCK.F_SETLK,
  F_WRLCK: RECORD_LOCK.F_WRLCK,
  "sizeof(struct flock)": RECORD_LOCK.bytes,
  "__builtin_offsetof(struct flock, l_type)": RECORD_LOCK.typeAt,
  "__builtin_offsetof(struct flock, l_start)": RECORD_LOCK.startAt,
  "__builtin_offsetof(struct flock, l_len)": RECORD_LOCK.lengthAt,
  _POSIX_VDISABLE: LINUX_TERMIOS.disabled,
  NCCS: LINUX_TERMIOS.characterCount,
  "sizeof(struct termios)": LINUX_TERMIOS.bytes,
  "sizeof(tcflag_t)": LINUX_TERMIOS.flagBytes,
  "__builtin_offsetof(struct termios, c_cc)": LINUX_TERMIOS.charactersAt,
  [`sizeof(*${errnoFunction}())`]: 4,
};

const SOURCE = [
  "#define _GNU_SOURCE",
  ...["errno", "fcntl", "signal", "sys/ioctl", "sys/ttydefaults", "termios", "unistd"].map(
    (header) => `#include <${header}.h>`,
  ),
  ...Object.entries(CLAIMS).map(([expression, value]) => `_Static_assert(${expression} == ${value}, "${expression}");`),
].join("\n");

const ownHeaders = run(["gcc", "-print-file-name=include"]).out.trim();
const ARM64 = [
  "-nostdinc",
  "-U__x86_64__",
  "-D__aarch64__",
  "-isystem",
  ownHeaders,
  "-isystem",
  "/usr/aarch64-linux-gnu/include",
];

test.each([
  ["glibc", ["gcc"]],
  ["musl", ["musl-gcc"]],
  ["glibc on arm64", ["gcc", ...ARM64]],
])("%s", (_, compiler) => {
  const check = (input) => run([...compiler, "-fsyntax-only", "-xc", "-"], { input });
  expect(check(SOURCE)).toMatchObject({ status: 0, err: "" });
  expect(check(`${SOURCE}\n_Static_assert(ECHO == 1, "");`).status).toBe(1);
});

test("an unknown system gets capabilities, but its modes are not touched with Linux's numbers", () => {
  const preload = `${folder({ "freebsd.js": 'Object.defineProperty(process, "platform", { value: "freebsd" });' })}/freebsd.js`;
  using pty = new Pty("raw");
  const onFreeBsd = (word) =>
    run([process.execPath, "--preload", preload, `${ROOT}/src/main.ts`, word], { stdin: pty.fd });
  expect(onFreeBsd("bold")).toEqual(success("\x1b[1m"));
  expect([onFreeBsd("reset").err, pty.cooked]).toEqual([expect.stringContaining("of Linux or macOS"), false]);
});
