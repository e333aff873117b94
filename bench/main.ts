// Prints the figures in docs/performance.md. Name parts to run only those: start, batch, helpers.
import { benchBatch } from "./batch";
import { benchHelpers } from "./helpers";
import { ROOT } from "./measure";
import { benchStart } from "./start";

const PARTS = { start: benchStart, batch: benchBatch, helpers: benchHelpers };
const chosen = process.argv.slice(2);

await Bun.$`${process.execPath} scripts/build.ts`.cwd(ROOT).quiet();
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run();
