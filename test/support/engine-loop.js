// Runs the engine's code on many command lines in one process, which saves nearly all of the time that an oracle takes.
// Standard input has the calls as JSON. After each, its status between two marks goes to standard output, and one mark
// to standard error.
import { dlopen } from "bun:ffi";
import { closeSync, openSync, writeSync } from "node:fs";
import { run } from "../../src/cli/run";

const { dup2 } = dlopen("libc.so.6", { dup2: { args: ["int", "int"], returns: "int" } }).symbols;

function readFrom(path) {
  const fd = openSync(path);
  dup2(fd, 0);
  closeSync(fd);
}

const { calls, mark } = await Bun.stdin.json();
for (const { args, env = {}, stdin = "/dev/null" } of calls) {
  Object.assign(process.env, env);
  readFrom(stdin);
  writeSync(1, `${mark}${await run("tput", args)}${mark}`);
  writeSync(2, mark);
  for (const name of Object.keys(env)) delete process.env[name];
}
