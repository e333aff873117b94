// Prints the figures in docs/performance.md. Name parts to run only those.
import { benchAsk } from "./ask";
import { benchBaseline } from "./baseline";
import { benchHelpers } from "./helpers";
import { benchFit, benchKeys } from "./keys";
import { ROOT } from "./measure";
import { benchModes } from "./modes";
import { benchPortable } from "./portable";
import { benchProcess } from "./process";
import { benchScript } from "./script";
import { benchSteps } from "./steps";
import { benchBatch, benchStrip } from "./streams";
import { benchQuery } from "./terminal";

const PARTS = {
  process: benchProcess,
  helpers: benchHelpers,
  script: benchScript,
  query: benchQuery,
  ask: benchAsk,
  steps: benchSteps,
  modes: benchModes,
  keys: benchKeys,
  fit: benchFit,
  portable: benchPortable,
  batch: benchBatch,
  strip: benchStrip,
  baseline: benchBaseline,
};
const chosen = process.argv.slice(2);

await Bun.$`${process.execPath} scripts/build.ts`.cwd(ROOT).quiet();
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run();
