// Rewrites the committed files that are generated from the tables and from the shell runtime.
import { GENERATED_FILES, ROOT } from "./generated-files";

for (const { path, text } of GENERATED_FILES) await Bun.write(`${ROOT}/${path}`, text);
