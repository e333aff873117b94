import { expect, test } from "bun:test";
import { compiled, encode, holding } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { finished, folder, ncurses, run, spawnOptions, TPUT, tput, waitUntil } from "../support/run.js";

const DELAYS = {
  pb: 300,
  bel: "a$<9>b",
  el: "a$<9/>b",
  ed: "$<.5/x>$<a>$<2*/>$<5",
  cuf: "$<%p1%d/>",
  clear: "c$<1.5*>",
  E3: "e$<3>",
};

test.each(["300", "9600", "38400", "115200", "4000000"])("at %s baud the padding is ncurses's", (speed) => {
  using pty = new Pty(`${speed} rows 30 cols 80`);
  for (const env of [holding(encode(DELAYS)), holding(encode({ ...DELAYS, pad: "p", xon: true }))]) {
    const options = { env, stderr: pty.fd };
    const ours = tput("cuf 90 clear", options);
    expect(ours.out.length).toBeGreaterThan(3);
    expect(ours).toEqual(ncurses("cuf 90 clear", options));
    for (const name of ["bel", "el", "ed"]) expect(tput(name, options)).toEqual(ncurses(name, options));
  }
});

test("one delay is at most 30 seconds", () => {
  using pty = new Pty("300");
  expect(tput("el", { env: holding(encode({ el: "$<99999999999999999999/>" })), stderr: pty.fd }).out).toBe(
    "\0".repeat(1000),
  );
});

test("with no pad character, the text so far is written and then the program sleeps", () => {
  const log = `${folder()}/log`;
  run(["strace", "-o", log, "-e", "trace=write,nanosleep,clock_nanosleep", TPUT, "flash"]);
  expect(run(["cat", log]).out).toMatch(
    /write\(1, "\\33\[\?5h".*\n.*nanosleep\(.*tv_nsec=100000000.*\nwrite\(1, "\\33\[\?5l"/,
  );
});

test.each(["flash", "reset"])("Ctrl-C ends a delay in %s quietly, with the modes no worse", async (command) => {
  using pty = new Pty();
  const env = compiled("npc, flash=a$<30000/>b, rs1=a$<30000>b,");
  const child = Bun.spawn([TPUT, command], spawnOptions({ env, stdout: pty.fd }));
  while (pty.received() === "") await Bun.sleep(10);
  await waitUntil(() => pty.cooked);
  child.kill("SIGINT");
  expect(await finished(child)).toEqual({ status: "SIGINT", out: "", err: "" });
  expect(pty.cooked).toBe(true);
});

test("after a delay in reset, the rest is still sent untranslated", async () => {
  using pty = new Pty();
  const { shown } = await pty.run([TPUT, "reset"], { env: compiled("npc, rs1=a\\n$<5>b\\n,"), stdout: pty.fd });
  expect(shown).toBe("a\nb\n");
});
