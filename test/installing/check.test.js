// What scripts/check says on a machine that it cannot set up.
import { expect, test } from "bun:test";
import { chmodSync, readdirSync, symlinkSync } from "node:fs";
import { folder, ROOT, run } from "../support/run.js";

test.each([
  [{ uname: "echo Darwin" }, /^Linux, and this is Darwin$/],
  [{ uname: "echo Linux" }, /^apt-get, to install these Debian packages: .*zsh/],
  [{ uname: "echo Linux", "apt-get": "echo ran", id: "echo 1000", sudo: "exit 1" }, /root.*sudo asks for no password$/],
])("with the programs %j, one message says what is missing, and nothing is installed", (programs, need) => {
  const PATH = folder(Object.fromEntries(Object.entries(programs).map(([name, code]) => [name, `#!/bin/sh\n${code}`])));
  for (const name of Object.keys(programs)) chmodSync(`${PATH}/${name}`, 0o755);
  symlinkSync("/usr/bin/dirname", `${PATH}/dirname`);
  const clone = folder();
  run(["cp", "-R", `${ROOT}/scripts`, clone]);
  const { status, out, err } = run([`${clone}/scripts/check`], { env: { PATH } });
  expect([status, out, readdirSync(clone)]).toEqual([1, "", ["scripts"]]);
  expect(/^The checks cannot run here: they need (.*)\.\n$/.exec(err)[1]).toMatch(need);
});
