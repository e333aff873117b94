import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { codeBlocks } from "./support/docs.js";
import { encode, holding } from "./support/entries.js";
import { Pty } from "./support/pty.js";
import { folder } from "./support/run.js";
import { HELPERS, SHELLS, scriptCommand, sourced, sourcing } from "./support/shells.js";
import { Tmux } from "./support/tmux.js";

const recipe = (heading, language = "sh") =>
  codeBlocks("helpers.md", heading).find((block) => block.language === language).code;

async function interactive(shell, setup, env) {
  const tmux = new Tmux(shell.argv, { cols: 40, env });
  tmux.type(`. ${folder({ setup: `cd /usr; . ${HELPERS}\n${setup}\nprintf '\\033[H\\033[2J'` })}/setup`, "Enter");
  await tmux.shows(/^\/usr >$/);
  return tmux;
}

const PROMPTS = [
  ["bash", recipe("### A prompt", "bash")],
  ["bash", recipe("### A prompt", "bash").replaceAll('"', "'")],
  ["zsh", recipe("### A prompt", "zsh")],
  ["zsh", `setopt prompt_subst\n${recipe("### A prompt", "zsh").replaceAll('"', "'")}`],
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
    using tmux = new Tmux(scriptCommand(shell, sourcing(script)), { cols: 28 });
    expect(await tmux.shows(/end/)).toBe("########## 50%\nend");
  });

  test("the log function is coloured on a terminal and plain in cron", () => {
    const script = `${recipe("### A log function")}\nlog error disk full; log info done`;
    const cron = sourced(shell, script, { env: { TERM: undefined, HOME: undefined } });
    expect(cron).toEqual({ status: 0, out: "", err: "error: disk full\ninfo: done\n" });
    using pty = new Pty();
    sourced(shell, script, { stderr: pty.fd });
    expect(pty.received()).toBe("\x1b[1m\x1b[31merror: disk full\x1b[m\r\ninfo: done\r\n");
  });
});
