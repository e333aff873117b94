import { describe, expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { onScreen } from "../support/asking.js";
import { codeBlocks } from "../support/docs.js";
import { Emulator } from "../support/emulator.js";
import { encode, holding } from "../support/entries.js";
import { folder, run, success, utf8 } from "../support/run.js";
import { HELPERS, SHELLS, sourced, sourcedCommand } from "../support/shells.js";
import { PORTABLE } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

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

  test("the questions and the step leave a line each", async () => {
    using screen = onScreen(shell, codeBlocks("asking.md")[0].code);
    for (const awaited of [/\[demo\]$/, /filter$/, /\[Y\/n\]$/]) {
      await screen.has(awaited);
      screen.type("\r");
    }
    await screen.has("Project name? demo\nWhere to? staging\nDeploy demo? [Y/n] y\nBuilding staging: done");
  });

  test("the countdown redraws its frame until a key, and leaves nothing", async () => {
    using tmux = new Tmux(
      sourcedCommand(shell, `${codeBlocks("interactive.md", "### `tput_draw")[0].code}echo started; sleep 60`),
    );
    await tmux.shows(/^Starting in [12]\nPress a key to start now$/);
    tmux.type("x");
    await tmux.shows(/^started$/);
  });
});

test.each([
  ["### `tput_confirm", /\]$/, "y\r", /y\nDeleting them$/],
  ["### `tput_input", /\?$/, "abc\r", /^Token\? \*{3}$/],
  ["### `tput_choose", /filter$/, "dash\r", /^Which shell\? \S*\/dash$/],
  ["### `tput_spin", /^/, "", /^Counting files: done$/],
  ["### A label", /filter$/, "ohio\r", /\nregion=us-2$/],
  ["### A loop", /ticks/, "make \r", /make\nInstalling git\nInstalling GNU make$/],
  ["### Asking again", /\?$/, "x\r", /^Port\? x\nA port is a number.\nPort\?$/],
  ["### A box", /^/, "", /^\+-{22}\+\n\| Deployed {13}\|\n\| to staging {11}\|\n\+-{22}\+$/],
  ["### Telling", /filter$/, "no\r", /No\nSwitching it off$/],
  ["### A `--yes`", /\]$/, "y\r", /y\nDeploying$/],
])("the example under %s runs as shown", async (heading, awaited, keys, wanted) => {
  using screen = onScreen(SHELLS[2], codeBlocks("asking.md", heading)[0].code);
  await screen.has(awaited);
  screen.type(keys);
  await screen.has(wanted);
});

test.each(SHELLS.slice(0, 2))("in $name, a key shows a menu, and the line gets the choice", async (shell) => {
  const { code } = codeBlocks("asking.md", "### A menu on a key").find(({ language }) => language === shell.name);
  using tmux = await interactive(shell, `${code}\ncd ${folder({ "a b": "", c: "" })}; PS1='/usr > '`);
  tmux.type("echo ", "C-o");
  await tmux.shows(/Which file\?\n\S+ a b\n {2}c\n[^\n]*$/);
  tmux.type("", "Enter");
  await tmux.shows(/^(\/usr > echo\n)?Which file\? a b\n\/usr > echo a\\ b$/);
});

test("in a zsh widget, the size is found without the prompt being drawn again", async () => {
  const widget = "size() { tput_var c cols; tput_var l lines; LBUFFER=$c,$l; }; zle -N size; bindkey '^O' size";
  using screen = new Emulator(["zsh", "-f"], { env: { PS1: "ready>" } });
  screen.type(`. ${HELPERS}; ${widget}; clear\r`);
  await screen.has("ready>");
  screen.received = "";
  screen.type("\x0f");
  await screen.has("ready>60,12");
  expect(screen.received).not.toContain("ready>");
});

test.each([
  ["tput_run", "hello"],
  ["tput_var", "The window has 60 columns"],
  ["tput_has", "This terminal has italics"],
  ["tput_shadow", "60"],
  ["tput_print", "The disk is full"],
  ["tput_style", "failed"],
])("the example of %s runs as shown", async (name, wanted) => {
  using screen = onScreen(SHELLS[2], recipe(`### \`${name}`));
  await screen.has(wanted);
});

test("with --yes, the recipe needs nobody", () => {
  expect(sourced(SHELLS[2], `set -- --yes\n${codeBlocks("asking.md", "### A `--yes`")[0].code}`)).toEqual(
    success("Deploying\n"),
  );
});

test("a child shell under xargs or sudo gets the helpers from their file", () => {
  const { status, out } = run(["sh", "-c", recipe("### A child shell")], {
    env: { HOME: folder({ ".local/share/tput/tput.sh": readFileSync(PORTABLE, "latin1") }), FORCE_COLOR: "1" },
  });
  expect([status, out]).toEqual([0, "\x1b[1mone two\x1b[m\nthree\n"]);
});

test("shellcheck knows of a variable that a helper sets, once it is set first", () => {
  const check = (input) => run(["shellcheck", "--shell=sh", "--format=gcc", "-"], { input }).out;
  expect(check(recipe("### shellcheck"))).toBe("");
  expect(check(recipe("### shellcheck").replace("width='';", ""))).toContain("SC2154");
});
