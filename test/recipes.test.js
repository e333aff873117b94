import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { codeBlocks } from "./support/docs.js";
import { encode, holding } from "./support/entries.js";
import { Pty } from "./support/pty.js";
import { folder, run, success, utf8 } from "./support/run.js";
import { HELPERS, SHELLS, sourced, sourcedCommand } from "./support/shells.js";
import { PORTABLE } from "./support/subjects.js";
import { Tmux } from "./support/tmux.js";

const recipe = (heading, language = "sh") =>
  codeBlocks("helpers.md", heading).find((block) => block.language === language).code;

async function interactive(shell, setup, env) {
  const tmux = new Tmux(shell.argv, { cols: 40, env });
  tmux.type(`. ${folder({ setup: `cd /usr; . ${HELPERS}\n${setup}\nprintf '\\033[H\\033[2J'` })}/setup`, "Enter");
  await tmux.shows(/^\/usr >$/);
  return tmux;
}

/** The same prompt, with its variables expanded each time that it is shown. */
const deferred = (setup) => setup.replaceAll('"', "'").replace(/^unset.*/m, "");

const ZSH_PROMPT = recipe("### A prompt", "bash").replace("\\w", "%~");

const PROMPTS = [
  ["bash", recipe("### A prompt", "bash")],
  ["bash", deferred(recipe("### A prompt", "bash"))],
  ["zsh", ZSH_PROMPT],
  ["zsh", `setopt prompt_subst\n${deferred(ZSH_PROMPT)}`],
  ["busybox", recipe("### A prompt", "bash")],
];

test.each(PROMPTS)("a long line can be edited behind the prompt in %s (%#)", async (name, setup) => {
  using tmux = await interactive(
    SHELLS.find((shell) => shell.name === name),
    setup,
  );
  expect(tmux.screen("-e")).toContain("\x1b[1m\x1b[34m/usr");
  const line = "0123456789".repeat(5);
  tmux.type(line, "C-a");
  tmux.type("X");
  const typed = `/usr > X${line}`;
  await tmux.shows(new RegExp(`^${typed.slice(0, 40)}\n${typed.slice(40)}$`));
  expect(tmux.format("cursor_x", "cursor_y")).toEqual({ cursor_x: 8, cursor_y: 0 });
});

test.each([...PROMPTS.map(([name, setup]) => [name, setup.includes("'${")]), ["dash", false]])(
  "in %s, a link's and fit's text in a prompt has its width, and stays text (%#)",
  async (name, isDeferred) => {
    const cwd = folder();
    const text = "$(>ran)$x\\w%~";
    const value = isDeferred ? "'${v}> '" : '"${v}> "';
    const setup = `${name === "zsh" && isDeferred ? "setopt prompt_subst" : ""}
      cd ${cwd}; . ${HELPERS}; tput_prompt v -- bold link file:///a '${text}' sgr0 fit right 3 a; PS1=${value}; clear`;
    using tmux = new Tmux(SHELLS.find((shell) => shell.name === name).argv, { cols: 40 });
    tmux.type(`. ${folder({ setup })}/setup`, "Enter");
    const prompt = `${text}  a> `;
    expect(await tmux.shows(/^[^\n]*a>$/)).toBe(prompt.trimEnd());
    expect(existsSync(`${cwd}/ran`)).toBe(false);
    // dash has no line editor.
    if (name === "dash") return;
    tmux.type("0123456789".repeat(3), "C-a");
    tmux.type("X");
    expect((await tmux.shows(/X/)).replace("\n", "")).toBe(`${prompt}X${"0123456789".repeat(3)}`);
    expect(tmux.format("cursor_x", "cursor_y")).toEqual({ cursor_x: prompt.length + 1, cursor_y: 0 });
  },
);

test("in a prompt, a number has its width, and a sequence that is not ANSI's has none", () => {
  const script = `tput_prompt v bold cols; printf %s "$v"; TERM=wy60 tput_prompt v smul cup 1 2; printf %s "$v"`;
  expect(sourced(SHELLS[1], script)).toEqual(success('%{\x1b[1m%}80%{\x1bG8\x1b=!"%}'));
});

test.each(SHELLS)("an entry's bytes reach a prompt in $name as they are, and do not run", async (shell) => {
  const mark = `${folder()}/ran`;
  const title = `$(>${mark})\`>${mark}\`\${x}$x\\w\\044(>${mark})%~%`;
  const { TERMINFO } = holding(encode({ bold: `\x1b]2;${title}\x1b\\` }));
  const setup = `${shell.name === "zsh" ? "setopt prompt_subst" : ""}\nTERM=mine tput_prompt v bold; PS1="$v/usr > "`;
  using tmux = await interactive(shell, setup, { TERMINFO });
  expect(tmux.call("display-message", "-p", "#{pane_title}").replaceAll("\\\\", "\\")).toBe(`${title}\n`);
  expect(existsSync(mark)).toBe(false);
});

describe.each(SHELLS)("$name", (shell) => {
  test("the progress bar redraws one line", async () => {
    const script = `${recipe("### A progress bar")}\nprogress 4 4; progress 1 4; progress 2 4; echo; echo end; sleep 60`;
    using tmux = new Tmux(sourcedCommand(shell, script), { cols: 28 });
    expect(await tmux.shows(/end/)).toBe("########## 50%\nend");
  });

  test("the colour variables are empty in a pipe, and the columns line up", () => {
    const script = `${recipe("### Colour variables")}${recipe("### Columns")}row -a-very-long-name 12K; row b 3M`;
    const rest = utf8("-a-very-lon…   12K\nb               3M\n");
    expect(sourced(shell, script)).toEqual(success(`low disk (2 GB left)\n${rest}`));
    expect(sourced(shell, script, { env: { FORCE_COLOR: "1" } }).out).toStartWith(
      "\x1b[1m\x1b[33mlow disk\x1b[m \x1b[2m(",
    );
  });

  test("the key loop shows each key until q", async () => {
    const script = `${codeBlocks("interactive.md")[0].code}tput_leave; echo end; sleep 60`;
    using tmux = new Tmux(sourcedCommand(shell, script));
    await tmux.shows(/^last key: none, name: none$/);
    tmux.type("", "F2");
    await tmux.shows(/^last key: f2,/);
    tmux.type("n");
    await tmux.isCooked();
    tmux.type("Ada", "Enter");
    await tmux.shows(/^last key: n, name: Ada$/);
    tmux.type("q");
    await tmux.shows(/^end$/);
  });

  test("the question takes one key", async () => {
    const script = `${codeBlocks("interactive.md")[1].code}yes_or_no Sure && echo yes; sleep 60`;
    using tmux = new Tmux(sourcedCommand(shell, script));
    await tmux.waitsForKey();
    tmux.type("y");
    await tmux.shows(/^Sure \[y\/n\]\nyes$/);
  });

  test("the drain drops what was typed ahead, and waits for nothing", async () => {
    using pty = new Pty();
    pty.type("a line\n\x1b[Ahalf");
    const script = `${codeBlocks("interactive.md")[2].code}echo drained`;
    expect(await pty.run(sourcedCommand(shell, script), { stdin: pty.fd })).toMatchObject(success("drained\n"));
    expect([pty.cooked, pty.unread()]).toEqual([true, ""]);
  });

  test("the log function is coloured on a terminal and plain in cron", async () => {
    const script = `${recipe("### A log function")}\nlog error disk full; log info done`;
    const cron = sourced(shell, script, { env: { TERM: undefined, HOME: undefined } });
    expect(cron).toEqual({ status: 0, out: "", err: "error: disk full\ninfo: done\n" });
    using pty = new Pty();
    const { shown } = await pty.run(sourcedCommand(shell, script), { stderr: pty.fd });
    expect(shown).toBe("\x1b[1m\x1b[31merror: disk full\x1b[m\r\ninfo: done\r\n");
  });

  test("the recipes keep their variables local, and no total of 0 is divided by", () => {
    const use = 'progress 0 0; log error a 2>/dev/null; echo "[${width-}${bar-}${percent-}${style-}${level-}]"';
    const script = `${recipe("### A progress bar")}${recipe("### A log function")}${use}`;
    expect(sourced(shell, script, { env: { TERM: undefined, COLUMNS: "10" } })).toEqual(success("## 100%[]\n"));
  });
});

test("a child shell under xargs or sudo gets the helpers from their file", () => {
  const { status, out } = run(["sh", "-c", recipe("### A child shell")], {
    env: { helpers: PORTABLE, FORCE_COLOR: "1" },
  });
  expect([status, out]).toEqual([0, "\x1b[1mone two\x1b[m\nthree\n"]);
});

test("shellcheck knows of a variable that a helper sets, once it is set first", () => {
  const check = (input) => run(["shellcheck", "--shell=sh", "--format=gcc", "-"], { input }).out;
  expect(check(recipe("### shellcheck"))).toBe("");
  expect(check(recipe("### shellcheck").replace("width='';", ""))).toContain("SC2154");
});
