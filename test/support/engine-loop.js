// Runs the engine's code on many command lines in one process, which saves nearly all of the time that an oracle takes.
// Standard input has the calls as JSON. After each, its status between two marks goes to standard output, and one mark
// to standard error.
import { writeSync } from "node:fs";
import { run } from "../../src/cli/run";

const { calls, mark } = await Bun.stdin.json();
for (const { args, env = {} } of calls) {
  Object.assign(process.env, env);
  writeSync(1, `${mark}${await run("tput", args)}${mark}`);
  writeSync(2, mark);
  for (const name of Object.keys(env)) delete process.env[name];
}
