// The keys of each question, and the answer that they give.
import { describe, expect, test } from "bun:test";
import { ASKERS, answered, DOWN, EACH_BUILD, EACH_SHELL, END, HOME, LEFT, RIGHT, UP } from "./support/asking.js";
import { Pty } from "./support/pty.js";
import { folder, run, utf8 } from "./support/run.js";
import { sourcedCommand } from "./support/shells.js";

const [DELETE, PAGE_UP, PAGE_DOWN] = [3, 5, 6].map((number) => `\x1b[${number}~`);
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
    ["", "no\x15y\r", 0],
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
    ["input v Ready", "junk\x15one two  \x17three\r", "0:one three"],
    ["input v Ready", "b\x01a\x05c\x01\x04\r", "0:bc"],
    ["input v Ready", `${LEFT}\x7f${DELETE}${RIGHT}${UP}a\tb\r`, "0:a\tb"],
    ["input v Ready", `ae\u0301${LEFT}x${END}\x7f\r`, "0:ax"],
    ["input v Ready", "\r", "0:"],
    ["input v Ready", "abc\x1b", "1:old"],
    ["input --default main v Ready", "\x04", "1:old"],
    ["input --default '$(a) *' v Ready", "\r", "0:$(a) *"],
    ["input --default=main -- v Ready", "next\r", "0:next", DUMB],
    [`choose ${FRUIT}`, "\x0e\x0e\x10\t\r", "0:cherry"],
    [`choose ${FRUIT}`, "\x04", "1:old"],
    [`choose ${FRUIT}`, " \r", "0:apple"],
    [`choose ${FRUIT}`, "red c\r", "0:Red currant"],
    [`choose ${FRUIT}`, `RR${DOWN}\r`, "0:Red currant"],
    [`choose ${FRUIT}`, "3\r\x7fnan\r", "0:banana"],
    ["choose v Ready one bath back", "ack\r", "0:back"],
    ["choose v Ready \"$(printf '\\033[31mred')\" 31", "3\r", "0:31"],
    [`choose --default cherry ${FRUIT}`, `${UP}\r`, "0:banana"],
    [`choose --default cherry ${FRUIT}`, "x\x7f\r", "0:cherry"],
    [`choose --default cher ${FRUIT}`, "\r", "0:apple"],
    ["choose --default 'a\nb' v Ready a b 'a\nb'", "\r", "0:a\nb"],
    ["choose --default '' v Ready a '' b", "\r", "0:"],
    [`choose --default cherry ${FRUIT}`, "\r", "0:cherry", DUMB],
    [`choose ${FRUIT}`, "2\r", "0:banana", { ACCESSIBLE: "1" }],
    [`choose --many ${FRUIT}`, `${UP} ${DOWN} \r`, "0:apple\nRed currant"],
    [`choose --many ${FRUIT}`, " che \r", "0:apple\ncherry"],
    [`choose --many ${FRUIT}`, "\r", "0:"],
    [`choose --many --default banana --default cherry ${FRUIT}`, `j jj \r`, "0:cherry\nRed currant"],
    [`choose --many --lines --default 'cherry\napple' ${FRUIT}`, "\r", "0:apple\ncherry"],
    [`choose --many ${FRUIT}`, "3, 1,3\r", "0:apple\ncherry", DUMB],
    ["choose --lines v Ready 'a *\n\nb c\n' d", `${DOWN}\r`, "0:b c"],
  ])("tput_%s takes %j", async (call, keys, wanted, env = {}) => {
    expect(await outcome(shell, call, keys, env)).toBe(wanted);
  });
});

test.each(ASKERS)("in $label, text in any alphabet is edited, filtered and stored as data", async (shell) => {
  const script = utf8(`tput_input a Ready; tput_input --secret b Secret; tput_choose --many c Which one 'a*[шЁ' 'a-[шЁ'
    printf '%s|' "$a" "$b" "$c"`);
  const typed = [
    ["Ready", `bé${LEFT}c${HOME}x日${LEFT}${LEFT}${DELETE}${RIGHT}${END}ш\x7f $(id) \\n * %s \r`],
    ["Secret", `${"long ".repeat(40)}ñ\r`],
    ["Which", "A*[шЁ \r"],
  ];
  using pty = new Pty();
  const { out, err } = await pty.run(pty.controlling(sourcedCommand(shell, script)), {}, (shown) => {
    if (typed.length > 0 && shown.includes(typed[0][0])) pty.type(utf8(typed.shift()[1]));
  });
  expect([out, err]).toEqual([utf8(`日bcé $(id) \\n * %s |${"long ".repeat(40)}ñ|a*[шЁ|`), ""]);
});

test.each(EACH_SHELL)("in $label, a secret reaches no screen, trace, argument or environment", async (shell) => {
  const [log, trace] = [`${folder()}/log`, `${folder()}/trace`];
  const watched = { ...shell, argv: ["strace", "-f", "-v", "-s999", "-e", "trace=execve", "-o", log, ...shell.argv] };
  const script = `exec 2>${trace}; set -ax; tput_input --secret v Ready; set +x; printf %s "$v"`;
  const { out, shown } = await answered(watched, script, utf8("QQQ#\x7f ñ\r"));
  expect([out, shown]).toEqual([utf8("QQQ ñ"), expect.stringMatching(/[^*]\*{5}[^*]/)]);
  const seen = shown + run(["cat", log, trace]).out;
  expect([seen.includes("stty"), seen.includes("tput_input"), seen.includes("QQ")]).toEqual([true, true, false]);
});

test.each(EACH_SHELL)("in $label, a list may be larger than an environment, under set -a too", async (shell) => {
  const script = `set -a; tput_choose --lines v Ready "$(seq 20000 | sed 's/^/item number /')"; echo "$v"; env | sed -n s/^v=//p`;
  // In zsh no helper heeds set -a.
  const copies = shell.name === "zsh" ? 1 : 2;
  expect((await answered(shell, script, "19999\r")).out).toBe("item number 19999\n".repeat(copies));
});
