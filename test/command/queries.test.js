// Queries and keys, against a scripted terminal.
import { describe, expect, test } from "bun:test";
import { ANSI_KEYS } from "../support/arbitraries.js";
import { compiled } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, finished, folder, spawnOptions, success, TPUT, tput, waitUntil } from "../support/run.js";
import { DARK, PLAIN, talk } from "../support/scripted-terminal.js";
import { HELPERS } from "../support/shells.js";

/** Whatever else a test expects, the modes are put back, no reply is echoed, and nothing is left to read. */
async function gives(script, replies, expected, how) {
  const result = await talk(script, replies, how);
  expect(result).toMatchObject({ status: 0, out: "", left: "", modesKept: true, ...expected });
  if (!how?.typed && !how?.later) expect(result.shown).not.toMatch(/\^\[|rgb:|;\d+R/);
  return result;
}

const colours = (foreground, background) => ({
  ...PLAIN,
  ...(foreground && { "]10;?": `\x1b]10;${foreground}\x1b\\` }),
  "]11;?": `\x1b]11;${background}\x07`,
});
const ALL = "tput --timeout 20 cursor background foreground theme emulator";
const ALL_ANSWERS = { out: "4 9\n#1e1e2e\n#ffffff\ndark\nXTerm 379\n" };

describe("answers", () => {
  test.each([{}, { pause: 200 }, { pause: 3, bytewise: true }])("arrive at once, late or in pieces: %j", (how) =>
    gives(ALL, DARK, ALL_ANSWERS, how),
  );

  test.each([
    ["echo $(tput background cursor </dev/null 2>/dev/null)", "#1e1e2e 4 9\n"],
    ["echo | tput cursor 2>/dev/null | cat", "4 9\n"],
    ["printf 'cursor colors\\ncursor\\n' | tput -S", "4 9\n256\n4 9\n"],
    [`. ${HELPERS}; tput_run cursor; tput_var v theme; echo "[$v]"`, "4 9\n[dark]\n"],
    ["setsid -w tput cursor", "4 9\n"],
    ["tput --doctor | grep -E '^(emulator|theme)'", "emulator   XTerm 379\ntheme      dark\n"],
  ])("%s", (script, out) => gives(script, DARK, { out }));

  test.each([
    ["rgb:0/0/0", "rgb:fd/f6/e3", undefined, "light"],
    ["#ffffff", "#aaa", undefined, "dark"],
    ["rgb:0/0/0", "rgba:4000/4000/4000/ffff", "15;0", "light"],
    [undefined, "rgb:eee/eee/eee", "15;0", "light"],
    [undefined, "rgb:0/0/f", undefined, "dark"],
    ["rgb:f/f/f", "junk", "0;default;15", "light"],
    [undefined, "junk", "7;8", "dark"],
    ["rgb:0/0/0", "#000", "0;15", "light"],
    ["rgb:f/f/f", "#fff", "15;0", "dark"],
  ])("the theme of %p on %p, with COLORFGBG %p", (foreground, background, COLORFGBG, theme) =>
    gives("tput theme", colours(foreground, background), { out: `${theme}\n` }, { env: { COLORFGBG } }),
  );

  test("resize sets the window's size, which the next command sees", () =>
    gives("tput cols resize cols", PLAIN, { out: "100\n111\n", size: "33 111" }));

  test("earlier output reaches the terminal before the query", async () => {
    expect((await gives("tput home cursor >&2", PLAIN, {})).shown).toStartWith("\x1b[H\x1b[6n");
  });

  test("an entry's own capability of the same name wins", () => {
    expect(tput("cursor title", { env: compiled("cursor=own, title#3,") })).toEqual(success("own3\n"));
  });
});

describe("no answer", () => {
  test.each([
    ["background", { "]11;?": "\x1b]11;$(date)\x07" }],
    ["background", { "]11;?": "\x1b]11;rgb:12345/0/0\x07" }],
    ["background", { "]11;?": "\x1b]11;rgb:1/2/3" }],
    ["emulator", { "[>q": "\x1bP>|a;$(b)\x9b\x1b\\" }],
    ["cursor", { "[6n": "\x1b[0;0R" }],
    ["resize", { corner: "\x1b[9999;9999R" }],
  ])("a wrong reply to %s is swallowed (%#)", (command, replies) =>
    gives(`tput ${command}`, { ...PLAIN, ...replies }, { status: 1, size: "40 100" }),
  );

  test("a terminal that lacks it costs a round trip, not the time-out", () =>
    gives("tput --timeout 1000 background || tput --timeout 1000 -q emulator theme", PLAIN, {}));

  test("a silent terminal costs the time-out, and -v says so", async () => {
    const { shown } = await gives("tput -v --timeout .2 cursor", {}, { status: 1 });
    expect(shown).toEndWith("tput: no answer: the time ran out\r\n");
  });

  test("one colour for both text and background gives no theme", () =>
    gives("tput theme", colours("#000", "#000"), { status: 1 }));

  test("half a reply is not left behind", () =>
    gives("tput --timeout 0.5 cursor", { "[6n": "\x1b[5;" }, { status: 1 }));

  test("with no terminal", () => {
    expect(tput("-v cursor")).toEqual({ status: 1, out: "", err: "tput: no answer: there is no terminal\n" });
    expect([tput("-q cursor bold"), tput("-q key").status]).toEqual([success("\x1b[1m"), 1]);
    expect(tput("theme", { env: { COLORFGBG: "0;7" } })).toEqual(success("light\n"));
  });

  test.each([
    ["cursor", { TERM: "dumb" }],
    ["cursor", { TERM: "vt52" }],
    ["background", { TERM: "screen-256color" }],
    ["theme", { STY: "1.pts" }],
    ["background", { TERM: "eterm-color" }],
    ["foreground", { INSIDE_EMACS: "29.1,term:0.96" }],
    ["emulator", { TERM: "linux" }],
  ])("%s is never asked with %j", (command, env) => gives(`tput ${command}`, DARK, { status: 1, shown: "" }, { env }));

  test.each([{ TERM: "screen-256color", TMUX: "/tmp/x" }, { INSIDE_EMACS: "vterm" }])("but it is with %j", (env) =>
    gives("tput background", DARK, { out: "#1e1e2e\n" }, { env }),
  );
});

describe("manners", () => {
  test.each(["ls -", "ls\n"])("after the user has typed %j, nothing is asked and nothing taken", async (typed) => {
    const { shown } = await gives("tput cursor", PLAIN, { status: 1, left: typed }, { typed });
    expect(shown).not.toContain("\x1b");
  });

  test("what is typed among the replies is not taken for one, and is given back where the system allows", async () => {
    const canGiveBack = (await talk(`perl -e '$c = "x"; ioctl(STDIN, 0x5412, $c)'`, {})).left === "x";
    const replies = { ...DARK, "]11;?": `l${DARK["]11;?"]}s`, "[6n": "\x1b[1;1R -" };
    await gives("tput background", replies, { out: "#1e1e2e\n", left: canGiveBack ? "ls -" : "" });
  });

  test("callers take turns, whichever way they reach the terminal", () =>
    gives(
      "for n in 1 2 3 4; do tput --timeout 20 cursor & tput --timeout 20 cursor 2>/dev/null & done; wait",
      PLAIN,
      { out: "4 9\n".repeat(8) },
      { pause: 30 },
    ));

  test.each(["cursor", "key"])("%s in a background job is not stopped", (command) =>
    gives(`set -m; tput ${command} & wait $!`, PLAIN, { status: 1 }),
  );

  const WHEN_WAITING = "until stty -a | grep -q -- -icanon; do sleep 0.01; done";

  test("a caller that has become a background job while it waited for its turn asks nothing", () => {
    // The first key holds the turn. The query starts in the foreground, and its job ends as it waits.
    const holder = `tput key >/dev/null & holder=$!; ${WHEN_WAITING}`;
    const asker = "sh -c '{ tput -v --timeout 20 cursor 2>&1; : >~/asked; } & sleep 1'";
    const script = `${holder}; set -m; ${asker}; set +m; kill $holder; until [ -e ~/asked ]; do sleep 0.05; done`;
    return gives(script, PLAIN, { out: "tput: no answer: this is a background job\n" }, { env: { HOME: folder() } });
  });

  test.each([
    ["TERM", 143],
    ["HUP", 129],
    ["USR1", 138],
    ["ALRM", 142],
  ])("SIG%s puts the modes back", async (signal, status) => {
    for (const command of ["--timeout 1000 cursor", "key"]) {
      await gives(`tput ${command} & ${WHEN_WAITING}; kill -${signal} $!; wait $!`, {}, { status });
    }
  });

  test("modes that a script set for its key loop are the script's to put back", () => {
    const loop = "modes=$(stty -g); stty -echo -echonl -icanon -iexten min 1 time 0";
    return gives(`${loop}; tput --timeout 1 key & sleep 0.5; stty "$modes"; wait $!`, {}, { status: 1 });
  });

  test("the modes are put back even if some other flag has changed meanwhile", () =>
    gives(`tput key & ${WHEN_WAITING}; stty noflsh; kill $!; wait $!`, {}, { status: 143 }));

  test("a signal that is ignored stays so", () =>
    gives(`trap '' HUP; tput --timeout 1 key & ${WHEN_WAITING}; kill -HUP $!; wait $!`, {}, { status: 1 }));

  test("Ctrl-C interrupts", () => gives("trap : INT; tput key", {}, { status: 130 }, { later: ["\x03"] }));
});

describe("key", () => {
  test("names each key, reads exactly one, and leaves the rest", () => {
    const [sequences, names] = [Object.keys(ANSI_KEYS), Object.values(ANSI_KEYS)];
    const script = `modes=$(stty -g); stty -echo -icanon; for n in ${names.map(() => 1).join(" ")}; do tput key; done; stty $modes`;
    return gives(
      script,
      {},
      { out: `${names.join("\n")}\n`, left: "rest", shown: "" },
      { later: [`${sequences.join("")}rest`] },
    );
  });

  test.each([
    [["\x1b"], "escape", {}],
    [["\x1b", 400, "x"], "escape", { left: "x" }],
    [["\x1b["], "alt-[", {}],
    [["\x1b[1;"], "unknown", {}],
    [["\x1b]"], "alt-]", {}],
    [["\x1bP", 400, "1"], "alt-P", { left: "1" }],
    ...[
      "\x1b]11;rgb:0000/0000/0000\x1b\\",
      "\x1b]4;1;rgb:cd/00/00\x07",
      "\x1b]lq\xc2\x9c",
      `\x1b]52;c;${"QUJD".repeat(500)}\x07`,
      "\x1bP>|XTerm(379)\x1b\\",
      "\x1bP1$r0m\x1b\\",
      "\x1b_Gi=1;OK\x1b\\",
    ].map((reply) => [[`${reply}z`], "unknown", { left: "z" }]),
    [["\x1b]11;rg", 60, "b:0/0/0\x1b", 60, "\\z"], "unknown", { left: "z" }],
    [["\x1b[", 60, "1;5", 60, "A"], "ctrl-up", {}],
  ])("what comes in pieces, or is no key, has one name (%#)", (later, name, more) =>
    gives(later.includes(400) ? "tput key; sleep 0.6" : "tput key", {}, { out: `${name}\n`, ...more }, { later }),
  );

  test.each([
    ["vt52", "\x1bA", "up"],
    ["wy60", "\x01@\r", "f1"],
    ["adm3a", "\x0b", "up"],
    ["adm3a", "\n", "enter"],
  ])("it knows the keys of %s", (TERM, sequence, name) =>
    gives("tput key", {}, { out: `${name}\n` }, { env: { TERM }, later: [sequence] }),
  );

  test("a key typed ahead counts", () => gives("tput key", {}, { out: "y\n", left: "es" }, { typed: "yes" }));

  test("no key is a failure, even with -q", () => gives("tput -q --timeout 0.1 key", {}, { status: 1 }));
});

test("--doctor does not ask this terminal about one that -T names", () =>
  gives("tput -Txterm --doctor >/dev/null", DARK, { shown: "" }));

test("what earlier commands wrote is shown before the wait for a key", async () => {
  using pty = new Pty();
  let typed = false;
  const answerThePrompt = (text) => {
    if (text.includes("\x1b[1m") && !typed) pty.type("y");
    typed ||= text.includes("\x1b[1m");
  };
  expect((await pty.run([ENGINE, "--timeout", "20", "bold", "key"], { stdout: pty.fd }, answerThePrompt)).status).toBe(
    0,
  );
});

test("a reply that is on its way when a signal comes is still collected", async () => {
  using pty = new Pty();
  const child = Bun.spawn([ENGINE, "--timeout", "20", "cursor"], spawnOptions({ stderr: pty.fd }));
  await waitUntil(() => pty.received() !== "");
  child.kill("SIGTERM");
  await Bun.sleep(30);
  pty.type(PLAIN["[6n"]);
  expect([(await finished(child)).status, pty.received(), pty.unread()]).toEqual(["SIGTERM", "", ""]);
});

test("a key that is awaited on one terminal holds up no other, even when both are opened as /dev/tty", async () => {
  using waiting = new Pty();
  const child = Bun.spawn(waiting.controlling([ENGINE, "key"]), spawnOptions());
  await waitUntil(() => !waiting.cooked);
  const log = `${folder()}/log`;
  await gives(`strace -o ${log} -e trace=file ${ENGINE} --timeout 5 cursor </dev/null 2>/dev/null`, PLAIN, {
    out: "4 9\n",
  });
  // macOS has no /proc, so taking turns must not need it.
  expect(await Bun.file(log).text()).not.toMatch(/\/proc\/\d/);
  waiting.type("a");
  expect(await finished(child)).toEqual(success("a\n"));
});

describe("under sudo", () => {
  const SUDO = "sudo -n env TPUT_CACHE=0";
  const piped = (line, sudo = SUDO) => `echo "${TPUT} --timeout 20 ${line}" | ${sudo} sh`;

  test("sudo gives a command in a pipeline a pty, and leaves it in the background", () =>
    gives(`echo 'set -- $(cat /proc/$$/stat); [ $5 != $8 ] && echo behind' | ${SUDO} sh`, {}, { out: "behind\n" }));

  test("a key is read in a pipeline", async () =>
    expect(await talk(piped("key"), {}, { later: ["\x1b[A"] })).toMatchObject({
      status: 0,
      out: "up\n",
      modesKept: true,
    }));

  test.each([SUDO, `${SUDO} ${SUDO}`])("queries are answered in a pipeline: %s", (sudo) =>
    gives(piped("cursor theme", sudo), DARK, { out: "4 9\ndark\n" }),
  );

  test("where there is no /proc, ps tells that it is sudo", () => {
    const hide = "set -- $(cat /proc/$$/stat); mount -t tmpfs none /proc/$6";
    const ps = `${folder({ ps: "#!/bin/sh\necho 0 7 7 /usr/bin/sudo" })}/ps`;
    const script = `${hide}; chmod +x ${ps}; mount --bind ${ps} /bin/ps; ${TPUT} --timeout 20 cursor`;
    return gives(`echo '${script}' | ${SUDO} unshare --mount sh`, PLAIN, { out: "4 9\n" });
  });

  test.each([`${piped("cursor")} & wait $!`, `${SUDO} ${TPUT} cursor & wait $!`])(
    "a real background job is still not stopped: %s",
    (script) => gives(`set -m; ${script}`, PLAIN, { status: 1 }),
  );
});
