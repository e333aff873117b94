// Rewrites completions/ and man/ from the option and command tables.
import { GENERATED_FILES, ROOT } from "./generated-files";

for (const { path, text } of GENERATED_FILES) await Bun.write(`${ROOT}/${path}`, text);
