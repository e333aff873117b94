// The long run: `bun run fuzz [cases] [seed]`. Needs a built dist/.
import { ASKERS } from "./asking.js";
import { compareWithBare, situationsFor } from "./bare.js";
import { compareWithNcurses, compareWithShells, randomStrings } from "./differential.js";
import { CALLS_TO_A_ROUND, compareWithEngine } from "./native-differential.js";
import { PROPERTIES } from "./properties.js";
import { inParallel, removeScratch } from "./run.js";
import { nativeFrontBefore } from "./trees.js";

const [cases = 1_000_000, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const entries = Math.ceil(cases / 5000);
process.on("exit", removeScratch);
console.log(`seed ${seed}`);

const [front, rounds] = [nativeFrontBefore(), Math.ceil(cases / CALLS_TO_A_ROUND)];
let answered = 0;
for (let round = 0; round < rounds; round++) answered += await compareWithEngine(front, seed + round);
console.log(
  `${rounds * CALLS_TO_A_ROUND} calls: the native front agrees with the engine on the ${answered} it answers`,
);

for (const [name, check] of Object.entries(PROPERTIES)) {
  await check(seed, cases);
  console.log(`${cases} cases: ${name}`);
}

for (const shell of ASKERS) {
  const situations = situationsFor(shell).slice(0, Math.ceil(cases / 1000));
  await inParallel(situations, (situation) => compareWithBare(shell, situation));
  console.log(`${situations.length} situations: in ${shell.label}, a step is the bare command`);
}

let [withNcurses, withShells] = [0, 0];
for (let round = 0; round < entries; round++) {
  withNcurses += await compareWithNcurses(seed + round);
  withShells += (await compareWithShells(await randomStrings(seed + round), seed + round, 3)).answered;
}
console.log(`${withNcurses} calls: the executable agrees with ncurses`);
console.log(`${withShells} calls: the shells agree with the evaluator`);
