// The keys of each question, and the answer that they give, where choosing.test.js and editing.test.js do not go.
import { describe, expect, test } from "bun:test";
import {
  answered,
  DELETE,
  DOWN,
  EACH_BUILD,
  EACH_SHELL,
  END,
  LEFT,
  PAGE_DOWN,
  PAGE_UP,
  RIGHT,
  UP,
} from "../support/asking.js";
import { folder, run, utf8 } from "../support/run.js";
import { SHELLS } from "../support/shells.js";

const DUMB = { TERM: "dumb" };
const FRUIT = "v Ready apple banana cherry 'Red currant'";

/** The call's status, and then its variable. */
async function outcome(shell, call, keys, env) {
  const script = `v=old s=0; tput_${utf8(call)} || s=$?; printf %s "$s:$v"`;
  return Buffer.from((await answered(shell, script, utf8(keys), { env })).out, "latin1").toString();
}

describe.each(EACH_BUILD)("$label", (shell) => {
  test.each([
    ["", " YeS \r", 0],
    ["", "\r", 1],
    ["", "maybe\rnx\x7f\x7f\x1b[Ay\r", 0],
    ["--default yes", "\r", 0],
    ["--default=yes", utf8("нет\rN\r"), 1],
    ["--default yes", "\x04", 1],
    ["--default yes", "\x1b", 1],
  ])("tput_confirm %s takes %j, and neither its stdin nor what was typed early", async (option, keys, status) => {
    const script = `echo y | tput_confirm ${option} Ready && echo 0 || echo $?`;
    const { out, shown } = await answered(shell, script, keys, { early: "y\ry" });
    expect([out, shown]).toEqual([`${status}\n`, expect.stringContaining(option ? "[Y/n] " : "[y/N] ")]);
  });

  test.each([
    ["k\r", "100"],
    ["\x1b[Fj\x1b[B\r", "2"],
    [`${PAGE_DOWN}${PAGE_DOWN}${PAGE_UP}\x1bOP\r`, "38"],
    [`jj${PAGE_UP}\r`, "1"],
    ["\x1b[A\x1b[H\r", "1"],
    ["j\x1b", "1 old"],
    ["0\r101\r08\r1 2\r7\r", "7", DUMB],
    ["\x04", "1 old", { TERM: "vt52" }],
  ])("tput_choose takes %j, inside $(...)", async (keys, out, env = {}) => {
    const script = 'v=old; echo $(tput_choose v Ready $(seq 100) || echo $?; echo "$v")';
    expect((await answered(shell, script, keys, { env, early: "\r" })).out).toBe(`${out}\n`);
  });

  test.each([
    ["input v Ready", "b\x01a\x05c\x01\x04\r", "0:bc"],
    ["input v Ready", `${LEFT}\x7f${DELETE}${RIGHT}${UP}a\tb\r`, "0:a\tb"],
    ["input --default main v Ready", "\t\x7fl\r", "0:mail"],
    ["input --default main v Ready", `${RIGHT}\x15\r`, "0:"],
    ["input --default main v Ready", "a\t\r", "0:a\t"],
    ["input v Ready", "a\x1b\x1b", "1:old"],
    ["input v Ready", "\r", "0:"],
    ["input v Ready", "abc\x1b", "1:old"],
    ["input --default main v Ready", "\x04", "1:old"],
    ["input --default '$(a) *' v Ready", "\r", "0:$(a) *"],
    ["input --default=main -- v Ready", "next\r", "0:next", DUMB],
    [`choose ${FRUIT}`, "\x0e\x0e\x10\t\r", "0:cherry"],
    [`choose ${FRUIT}`, "\x04", "1:old"],
    [`choose ${FRUIT}`, `rr${END}\r`, "0:Red currant"],
    [`choose ${FRUIT}`, `rr${DOWN}\r`, "0:Red currant"],
    [`choose ${FRUIT}`, `${UP}${END}${UP}${PAGE_DOWN}\r`, "0:Red currant"],
    [`choose ${FRUIT}`, "cur  red\r", "0:Red currant"],
    [`choose --default=cherry ${FRUIT}`, "9\r\r", "0:cherry", DUMB],
    [`choose --default=cherry ${FRUIT}`, "1\r", "0:apple", DUMB],
    [`choose --many ${FRUIT}`, " che \r", "0:apple\ncherry"],
    [`choose ${FRUIT}`, "3\r\x7fnan\r", "0:banana"],
    [`choose --default cher ${FRUIT}`, "\r", "0:apple"],
    ["choose --default 'a\nb' v Ready a b 'a\nb'", "\r", "0:a\nb"],
    ["choose --default '' v Ready a '' b", "\r", "0:"],
    [`choose --default cherry ${FRUIT}`, "\r", "0:cherry", DUMB],
    [`choose ${FRUIT}`, "2\r", "0:banana", { ACCESSIBLE: "1" }],
    [`choose --many ${FRUIT}`, "\r", "0:"],
    [`choose --many --default banana --default cherry ${FRUIT}`, `j jj \r`, "0:cherry\nRed currant"],
    [`choose --many --lines --default 'cherry\napple' ${FRUIT}`, "\r", "0:apple\ncherry"],
    [`choose --many ${FRUIT}`, "3, 1,3\r", "0:apple\ncherry", DUMB],
    ["choose --lines v Ready 'a *\n\nb c\n' d", `${DOWN}\r`, "0:b c"],
  ])("tput_%s takes %j", async (call, keys, wanted, env = {}) => {
    expect(await outcome(shell, call, keys, env)).toBe(wanted);
  });
});

test.each(EACH_SHELL)("in $label, a secret reaches no screen, trace, argument or environment", async (shell) => {
  const [log, trace] = [`${folder()}/log`, `${folder()}/trace`];
  const watched = { ...shell, argv: ["strace", "-f", "-v", "-s999", "-e", "trace=execve", "-o", log, ...shell.argv] };
  const script = `exec 2>${trace}; set -ax; tput_input --secret v Ready; set +x; printf %s "$v"`;
  // No random name of a folder can hold a percent sign.
  const { out, shown } = await answered(watched, script, utf8("Q%Q#\x7f ñ\r"));
  expect([out, shown]).toEqual([utf8("Q%Q ñ"), expect.stringMatching(/[^*]\*{5}[^*]/)]);
  const seen = shown + run(["cat", log, trace]).out;
  expect([seen.includes("stty"), seen.includes("tput_input"), /Q%|%Q/.test(seen)]).toEqual([true, true, false]);
});

test("what comes together with an answer is not left for the script", async () => {
  const script = "tput_confirm Ready; tput_key --timeout 0 k || echo nothing";
  expect((await answered(SHELLS[0], script, "y\rmore")).out).toBe("nothing\n");
});

test("a menu needs nothing on PATH", async () => {
  const script = 'PATH=/nonexistent; tput_choose v Ready one two; echo "$v"';
  expect((await answered(SHELLS[0], script, "tw\r")).out).toBe("two\n");
});

test("in a locale of single bytes, Backspace erases one byte", async () => {
  const env = { LANG: "de_DE.ISO-8859-1" };
  expect((await answered(SHELLS[2], 'tput_input v Ready; echo "$v"', "\xc3\xa9\x7f\r", { env })).out).toBe("\xc3\n");
});
