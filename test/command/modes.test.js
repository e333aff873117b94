import { expect, test } from "bun:test";
import { existsSync, symlinkSync } from "node:fs";
import { Entry } from "../../src/terminfo/entry";
import { sane, suitedTo } from "../../src/tty/modes";
import { MACOS_TERMIOS } from "../../src/tty/termios";
import { compiled, INSTALLED, installedEntry } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, folder, NCURSES, run, seeded, TPUT, tput } from "../support/run.js";
import { Tmux } from "../support/tmux.js";

const WRECKED = "raw -echo inlcr ixoff intr undef eof undef erase ^H rows 40 cols 100";
const FLAGS =
  `ignbrk brkint ignpar parmrk inpck istrip inlcr igncr icrnl iuclc ixon ixany ixoff imaxbel iutf8 opost olcuc onlcr
  ocrnl onocr onlret ofill ofdel cstopb parodd clocal hupcl isig icanon xcase echo echoe echok echonl noflsh tostop echoctl
  echoke iexten`.split(/\s+/);
const CHARACTERS = "intr quit erase kill eof eol start stop susp rprnt werase lnext discard".split(" ");

function aftermath(program, command, { settings = WRECKED, stream = "stderr", env }) {
  using pty = new Pty(settings);
  const { status, out } =
    stream === "/dev/tty"
      ? run(pty.controlling([program, command]), { env })
      : run([program, command], { env, [stream]: pty.fd });
  return { status, out, shown: stream === "stdout" ? pty.received() : "", ...pty.state() };
}

function expectAsNcurses(setting) {
  for (const command of ["init", "reset"]) {
    expect(aftermath(ENGINE, command, setting), JSON.stringify([command, setting])).toEqual(
      aftermath(NCURSES, command, setting),
    );
  }
}

test.each(["stderr", "stdout", "stdin", "/dev/tty"])("with the terminal on %s, all is left as by ncurses", (stream) => {
  const env = compiled("is2=a\\nb\\tc, rs1=d\\n$<9>,");
  for (const settings of [WRECKED, "sane", "tab3 rows 0 cols 9", "-onlcr", "rows 0 cols 0"])
    expectAsNcurses({ stream, settings, env });
  expectAsNcurses({ stream, settings: "rows 0 cols 0", env: { LINES: "33", COLUMNS: "111" } });
});

test("reset clears echoprt, as ncurses 6.6 does, and init leaves it", () => {
  using pty = new Pty("echoprt");
  const after = (command) => tput(command, { stderr: pty.fd }) && /\s(-?echoprt)\s/.exec(pty.stty("-a"))[1];
  expect([after("init"), after("reset")]).toEqual(["echoprt", "-echoprt"]);
});

test("from random modes", () => {
  const random = seeded("modes");
  for (let round = 0; round < 40; round++) {
    const flags = FLAGS.map((flag) => (random(2) ? flag : `-${flag}`));
    const characters = CHARACTERS.map((name) => `${name} ${["undef", "^A", "x"][random(3)]}`);
    expectAsNcurses({
      settings: [...flags, ...characters, `nl${random(2)} cr${random(4)} tab${random(4)} ff${random(2)}`].join(" "),
    });
  }
});

const TAB_FILE = `${folder({ tabs: "file\n\xff" })}/tabs`;

test.each([
  "is1=1, is2=2, is3=3, rs2=R, iprog=echo ran,",
  `if=${TAB_FILE}, is3=3,`,
  `rf=${TAB_FILE}, rs3=3,`,
  "it#4, tbc=C, hts=T, cr=<,",
  "it#1, tbc=C, hts=T,",
  "it#500, tbc=C, hts=T,",
  "mgc=M, smglr=%p1%d-%p2%d,",
  "smglr=%p1%d-%p2%d,",
  "smglp=L%p1%d, smgrp=R%p1%d,",
  "smgl=L, smgr=R,",
  "smgl=L, smgr=R, cuf=%p1%d,",
  "nel=\\n, os, kbs=^H,",
  "is2=a$<5*>b$<20>,",
])("for an entry with %s", (source) => expectAsNcurses({ env: compiled(source), settings: `${WRECKED} erase undef` }));

test("for a sample of the database", () => {
  const harmless = (entry) =>
    !entry.has("iprog") && !entry.has("npc") && ["if", "rf"].every((name) => existsSync(entry.string(name) ?? "/"));
  const sample = [...INSTALLED.keys()].filter((name, index) => index % 15 === 0 && harmless(installedEntry(name)));
  expect(sample.length).toBeGreaterThan(80);
  for (const TERM of sample) expectAsNcurses({ env: { TERM } });
});

test("with no terminal, the status is 4 plus the errno", () => {
  expect(tput("reset")).toEqual({ status: 10, out: "", err: "tput: terminal attributes: No such device or address\n" });
});

test("a failure part-way still leaves the terminal repaired", () => {
  const repaired = aftermath(ENGINE, "reset", {}).modes;
  using missing = new Pty(WRECKED);
  const failure = tput("reset", { env: compiled("rs2=2, rf=/nowhere/tabs, rs3=3,"), stdin: missing.fd });
  expect(failure).toEqual({ status: 6, out: "2", err: "tput: /nowhere/tabs: No such file or directory\n" });
  expect(missing.state().modes).toBe(repaired);
  using full = new Pty(WRECKED);
  expect(run(["sh", "-c", "tput reset >/dev/full"], { stdin: full.fd }).status).toBe(32);
  expect(full.state().modes).toBe(repaired);
});

test("with macOS's layout, the same changes give that system's usual modes", () => {
  const unset = { input: 0, output: 0, control: 0, local: 0x80000000, characters: Array(20).fill(0xff) };
  const { characters, ...flags } = suitedTo(Entry.empty(), sane(unset, false, MACOS_TERMIOS), MACOS_TERMIOS);
  expect(flags).toEqual({ input: 0x2306, output: 0x7, control: 0xb00, local: 0x1cf });
  expect(Buffer.from(characters).toString("hex")).toBe("04ffff7f171512ff031c1aff1113160fffffffff");
});

test("a serial line, which is one that reports its modem lines, keeps CLOCAL", () => {
  const log = `${folder()}/log`;
  const keepsClocal = (...options) => {
    using pty = new Pty("clocal");
    run(["strace", "-o", log, "-e", "trace=ioctl", ...options, ENGINE, "reset"], { stdin: pty.fd });
    return /\sclocal\s/.test(pty.stty("-a"));
  };
  expect(keepsClocal()).toBe(false);
  const call =
    run(["cat", log])
      .out.split("\n")
      .findIndex((line) => line.includes("TIOCMGET")) + 1;
  expect(call).toBeGreaterThan(0);
  expect(keepsClocal("-e", `inject=ioctl:retval=0:when=${call}`)).toBe(true);
});

const RESET_LINK = `${folder()}/reset`;
symlinkSync(TPUT, RESET_LINK);

function wreckedThen(argv, env, settings = WRECKED) {
  using pty = new Pty(settings);
  return { ...run(argv, { env, stdin: pty.fd }), ...pty.state() };
}

test.each(["xterm", "-Q vt100", "-IQ", "-Ic", "-w", "-Icw", "-Ir", "-I -e ^X", "-Ie^? -i ^Y -k x", "-I -k -i"])(
  "the link takes '%s' as the system's reset does",
  (line) => {
    const settings = "raw -echo intr ^A kill undef erase ^B rows 0 cols 0";
    const [ours, theirs] = [RESET_LINK, "/usr/bin/reset"].map((program) =>
      wreckedThen([program, ...line.split(" ")], {}, settings),
    );
    expect([ours.status, ours.modes, ours.size]).toEqual([0, theirs.modes, theirs.size]);
  },
);

test("the link's output is tput's, and its reports are the system's", () => {
  const link = (line, env) => wreckedThen([RESET_LINK, ...line.split(" ")], env);
  expect(link("vt52", { TERM: undefined }).out).toBe(wreckedThen([NCURSES, "-Tvt52", "reset"]).out);
  expect(link("-I -r -s -e ^X")).toMatchObject({
    out: "TERM=xterm-256color;\n",
    err: "Terminal type is xterm-256color.\nErase set to ^X.\n",
  });
  expect(link("-IQ -e ^X")).toMatchObject({ out: "", err: "" });
  expect(link("-Is", { SHELL: "/bin/tcsh" }).out).toBe("setenv TERM xterm-256color;\n");
  expect(link("-I bold").out).toBe("\x1b[1m");
});

test.each([
  [[TPUT, "reset"], { TERM: "nope" }, 3],
  [[TPUT, "clear", "reset"], { TERM: undefined }, 2],
  [[TPUT, "-Z", "reset"], {}, 2],
  [[RESET_LINK, "-Z"], {}, 2],
  [[RESET_LINK, "nope"], {}, 3],
])("reset repairs the modes before it fails (%#)", (argv, env, status) => {
  const { modes } = wreckedThen([NCURSES, "reset"]);
  for (const _ of ["cold", "warm"])
    expect(wreckedThen(argv, env)).toMatchObject({ status, modes, err: expect.stringContaining("tput: ") });
});

test.each(["sgr reset", "link file:///a reset", "-Z textwidth reset", "--timeout reset key", "-Z --describe reset"])(
  "a reset that is only a parameter repairs nothing: %s",
  (line) => {
    const { modes } = wreckedThen(["true"]);
    for (const TERM of ["xterm", "nope"]) expect(wreckedThen([ENGINE, ...line.split(" ")], { TERM }).modes).toBe(modes);
  },
);

test("a terminal wrecked with stty raw -echo works again", async () => {
  using tmux = new Tmux(["PS1=>", "dash"]);
  tmux.type("stty raw -echo; echo wrecked$?", "Enter");
  await tmux.shows(/wrecked0/);
  tmux.type("tput reset; echo mended$?", "C-j");
  await tmux.shows(/^mended0\n>$/);
  tmux.type("echo one; echo twx", "BSpace", "o", "Enter");
  await tmux.shows(/^>echo one; echo two\none\ntwo\n>$/m);
});
