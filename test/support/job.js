// An interactive script, run as a job from a prompt in tmux, or by itself on a pty.
import { expect } from "bun:test";
import { readFileSync } from "node:fs";
import { codeBlocks } from "./docs.js";
import { Pty } from "./pty.js";
import { folder } from "./run.js";
import { sourcedCommand, sourcing } from "./shells.js";
import { Tmux } from "./tmux.js";

/** The traps that the manual gives, on one line. */
export const TRAPS = codeBlocks("interactive.md", "## When a trap")[0].code.trim().replace("\n", "; ");

/** Shows the last key and the number of keys. After `d` it draws slowly, until the file `go` is there. */
export const loop = (traps = TRAPS, arms = "") => `${traps}; echo $$ >pid; key=none count=0
  tput_enter screen keys hide-cursor no-wrap
  draw() { tput_run clear bold; echo "[$key $count]"; while [ $key = d ] && [ ! -e go ]; do sleep 0.05; done; }
  while draw >&2 && tput_key key; do count=$((count + 1)); case $key in q) break ;; ${arms} esac; done
  tput_leave; echo chosen`;

export const FLAGS = ["alternate_on", "cursor_flag", "wrap_flag"];
export const ENTERED = { alternate_on: 1, cursor_flag: 0, wrap_flag: 0 };
export const LEFT = { alternate_on: 0, cursor_flag: 1, wrap_flag: 1 };

/** A prompt of dash, which repairs nothing by itself. */
async function atPrompt(cwd) {
  const tmux = new Tmux(["PS1=>", "dash"]);
  tmux.type(`cd ${cwd}; ulimit -c 0; stty erase ^H quit ^G; clear; echo before`, "Enter");
  await tmux.shows(/^before\n>$/);
  return tmux;
}

/** `line` says how to run the script. */
export async function started(shell, { script = loop(), line = (job) => job } = {}) {
  const cwd = folder({ script: sourcing(script, shell), job: `exec ${shell.argv.join(" ")} script` });
  const tmux = await atPrompt(cwd);
  const original = tmux.stty("-g");
  tmux.type(line("sh job"), "Enter");
  await tmux.shows(/^\[none 0\]/);
  return Object.assign(tmux, {
    cwd,
    original,
    pid: () => Number(readFileSync(`${cwd}/pid`, "latin1")),
    /** Waits for the prompt after `ending`, and expects all to be as it was. */
    async isBack(ending) {
      expect(await tmux.shows(new RegExp(`${ending}\n>$`))).toMatch(/^before\n(?!.*\[\w+ \d+\])/s);
      expect([tmux.stty("-g"), tmux.format(...FLAGS)]).toEqual([original, LEFT]);
      expect(tmux.screen("-e")).not.toContain("\x1b[1m");
    },
  });
}

export const withStatus = (job) => `trap : INT; ${job}; echo status $?`;

/** The script has the pty as its standard input. */
export async function onPty(shell, script, env) {
  using pty = new Pty();
  const before = pty.state();
  const result = await pty.run(sourcedCommand(shell, script), { stdin: pty.fd, env });
  return { ...result, modesKept: Bun.deepEquals(pty.state(), before) };
}
