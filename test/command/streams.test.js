import { describe, expect, test } from "bun:test";
import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { compiled, encode, holding } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, finished, folder, ROOT, run, spawnOptions, success, TPUT, tput, waitUntil } from "../support/run.js";

const shell = (script, options) => run(["bash", "-c", script], options);

/** Both ends of a FIFO, neither of which blocks. */
function nonBlockingPipe() {
  const path = `${folder()}/fifo`;
  run(["mkfifo", path]);
  return [constants.O_RDONLY, constants.O_WRONLY].map((mode) => openSync(path, mode | constants.O_NONBLOCK));
}

/** Starts the program, and waits until a read or a write has told it to try again. */
async function blocked(args, options) {
  const log = `${folder()}/log`;
  // Bun.spawn makes the descriptors block, and dd undoes that.
  const script = 'dd iflag=nonblock oflag=nonblock count=0 status=none; exec strace -o "$0" -e trace=read,write "$@"';
  const child = Bun.spawn(["sh", "-c", script, log, ENGINE, ...args], spawnOptions(options));
  await waitUntil(() => /\([01],.*EAGAIN/.test(run(["cat", log]).out));
  return child;
}

async function drain(fd) {
  const chunk = Buffer.alloc(1 << 16);
  let all = "";
  for (let count = -1; count !== 0; await Bun.sleep(5)) {
    try {
      count = readSync(fd, chunk);
      all += chunk.toString("latin1", 0, count);
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
    }
  }
  return all;
}

test.each(["bold", "bold sgr0", "--list"])("tput %s reports a full disk, and is silent on a closed stdout", (line) => {
  const err = "tput: cannot write to standard output: No space left on device\n";
  shell(`tput ${line}`);
  expect(shell(`tput ${line} >/dev/full`)).toEqual({ status: 32, out: "", err });
  expect(shell(`tput ${line} >&-`)).toEqual(success(""));
});

test("a closed pipe ends it quietly, as SIGPIPE would", () => {
  expect(shell('yes bold | tput -S | head -c 4; echo " ${PIPESTATUS[1]}"')).toEqual(success("\x1b[1m 141\n"));
});

test("stdin that cannot be read is reported", () => {
  expect(shell("tput -S </")).toEqual({
    status: 25,
    out: "",
    err: "tput: cannot read standard input: Is a directory\n",
  });
});

test.each([
  ["-S", ["-S"], "cuf 1\n".repeat(40), 40],
  ["one call", ["cuf", "1"], "", 1],
])("%s finishes short writes to a non-blocking stdout", async (_, args, input, times) => {
  const [reader, writer] = nonBlockingPipe();
  const filler = "-".repeat(60_000);
  const value = "abcdefghij".repeat(2000);
  writeSync(writer, filler);
  const child = await blocked(args, { env: holding(encode({ cuf: value })), input, stdout: writer });
  closeSync(writer);
  expect(await drain(reader)).toBe(filler + value.repeat(times));
  expect(await finished(child)).toEqual(success(""));
});

test("it waits on a non-blocking stdin", async () => {
  const [reader, writer] = nonBlockingPipe();
  const child = await blocked(["-S"], { stdin: reader });
  writeSync(writer, "colors\n");
  closeSync(writer);
  expect(await finished(child)).toEqual(success("256\n"));
});

test.each(["read", "write"])("an interrupted %s is tried again", (call) => {
  const cwd = folder({ input: "colors\n", output: "" });
  const inject = `strace -o log -P ${call === "read" ? "input" : "output"} -e inject=${call}:error=EINTR:when=1..3`;
  expect(
    shell(`${inject} ${ENGINE} -S <input >output 2>/dev/null; cat output; grep -c INJECTED log`, { cwd }).out,
  ).toBe("256\n3\n");
});

describe("under a cap on memory and time", () => {
  const capped = (script, env) => shell(`ulimit -t 20; ulimit -d 2000000; ${script}`, { env });

  test("an endless line", () => {
    expect(capped("tput -S </dev/zero")).toMatchObject({ status: 2, err: expect.stringContaining("1 MiB") });
  });

  test("a string that repeats a long text", () => {
    const env = holding(encode({ Xa: "%p1%s".repeat(6000) }));
    expect(capped("printf 'Xa %01000000d' 0 | tput -S", env)).toMatchObject({
      status: 4,
      out: "",
      err: expect.stringContaining("4 MiB"),
    });
  });

  test.each(["%t", "%?%p1%t", "$<1", "%p1%p1%*", "%p1%t%e%p1%ta%;"])("%j all through an entry", (piece) => {
    const env = holding(encode({ cuf: piece.repeat(30_000 / piece.length) }));
    expect(
      capped(`tput cuf 1 >/dev/null && eval "$(tput --shell bash)" && tput_run cuf 1 | cmp - <(tput cuf 1)`, env),
    ).toEqual(success(""));
  });

  test("-S streams in constant memory", async () => {
    const child = Bun.spawn([TPUT, "-S"], spawnOptions({ stdin: "pipe", stdout: "ignore" }));
    for (let round = 0; round < 150; round++)
      await child.stdin.write("cup 1 2\nsetaf #123456\nCs abcdefghijklmnopqrstuvwxyz\n".repeat(5000));
    await child.stdin.flush();
    const peakKilobytes = Number(/VmHWM:\s*(\d+)/.exec(run(["cat", `/proc/${child.pid}/status`]).out)[1]);
    await child.stdin.end();
    expect(await child.exited).toBe(0);
    expect(peakKilobytes).toBeLessThan(100_000);
  });
});

describe("where libc cannot be loaded", () => {
  const preload = `${folder({ "no-libc.js": "Bun.FFI.dlopen = () => { throw new Error('no libc'); };" })}/no-libc.js`;
  const withoutLibc = (args, options) =>
    run([process.execPath, "--preload", preload, `${ROOT}/src/main.ts`, ...args], options);

  test("queries work", () => {
    using pty = new Pty();
    expect(withoutLibc(["setaf", "1", "cols"], { stderr: pty.fd })).toEqual(success("\x1b[31m100\n"));
    expect(withoutLibc(["-S"], { input: "el\nhc", env: compiled("el=a$<5/>,") })).toEqual(
      tput("-S", { input: "el\nhc", env: compiled("el=a,") }),
    );
  });

  test("reset explains why it cannot", () => {
    using pty = new Pty();
    const err = "tput: cannot reset the terminal: it needs the C library of Linux or macOS\n";
    expect(withoutLibc(["reset"], { stdin: pty.fd })).toEqual({ status: 10, out: "", err });
  });
});
