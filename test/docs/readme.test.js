// The README's first two blocks, pasted at a prompt as a newcomer would paste them.
import { beforeAll, expect, test } from "bun:test";
import { version } from "../../package.json";
import { codeBlocks } from "../support/docs.js";
import { folder, ROOT, run, SYSTEM_PATH } from "../support/run.js";
import { SHELLS } from "../support/shells.js";
import { Tmux } from "../support/tmux.js";
import { COPY_DIST, pathWhereBuildIs } from "../support/trees.js";

const [INSTALL, FIRST_SCRIPT, ...OTHERS] = codeBlocks("../README.md").map(({ code }) => code);
const HOME = folder();

test("no line has a comment, which zsh would take for arguments", () => {
  expect([INSTALL, FIRST_SCRIPT, ...OTHERS].join("")).not.toMatch(/(^|\s)#/);
});

let installation;
beforeAll(() => {
  // install.test.js runs scripts/install with its real build.
  const PATH = pathWhereBuildIs(`${COPY_DIST}; exit`);
  installation = run(["zsh", "-fec", INSTALL], { cwd: ROOT, env: { HOME, PATH } });
});

test("the install puts our tput on PATH", () => {
  const { status, out } = installation;
  expect([status, out]).toEqual([0, expect.stringMatching(`\nbun-tput ${version}\n$`)]);
});

async function pasted(shell) {
  const env = { HOME: folder(), PATH: `${HOME}/.local/bin:${SYSTEM_PATH}` };
  const tmux = new Tmux(shell.argv, { env, lines: 40 });
  tmux.type("cd; PS1='> '; clear", "Enter");
  await tmux.shows(/^>$/);
  tmux.call("set-buffer", FIRST_SCRIPT.trimEnd());
  tmux.call("paste-buffer", "-p");
  tmux.type("", "Enter");
  await tmux.shows(/\[demo\]$/);
  return tmux;
}

test.each(SHELLS.slice(0, 2))("the first script runs as shown in $name", async (shell) => {
  using tmux = await pasted(shell);
  tmux.type("shop", "Enter");
  await tmux.shows(/filter$/);
  tmux.type("", "Down", "Enter");
  await tmux.shows(/\[y\/N\]$/);
  tmux.type("y", "Enter");
  await tmux.shows(/\nDeploy shop to production\? \[y\/N\] y\nBuilding shop: done\nshop is on production\n>$/);
});

test("cancelling the first script leaves the shell open", async () => {
  using tmux = await pasted(SHELLS[1]);
  tmux.type("", "Escape");
  await tmux.shows(/cancelled\)\n>$/);
});
