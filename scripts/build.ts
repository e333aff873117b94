// Writes dist/, a tree to copy over a prefix such as ~/.local.
import { rmSync } from "node:fs";
import { GENERATED_FILES, ROOT } from "./generated-files";

const DIST = `${ROOT}/dist`;

const FLAGS = [
  "--compile",
  "--bytecode",
  "--minify",
  // Two bundles, so that a call which the shortcut answers never loads the second.
  ["src/main.ts", "src/cli/run.ts", "--external=*/cli/run"],
  // Leaves out the parts of Bun that the program never calls. --aot is smaller still, but starts slower.
  "--trim-locales=en",
  // Nothing in the caller's directory may have any effect, not even its having been deleted.
  ["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig", "--compile-exec-argv=--cwd=/"],
].flat();

rmSync(DIST, { recursive: true, force: true });
await Bun.$`${process.execPath} build ${FLAGS} --outfile ${DIST}/bin/tput`.cwd(ROOT);
await Bun.write(`${DIST}/share/tput/tput.sh`, Bun.file(`${ROOT}/src/shell/tput.sh`));
for (const name of ["LICENSE", "NOTICE"])
  await Bun.write(`${DIST}/share/doc/bun-tput/${name}`, Bun.file(`${ROOT}/${name}`));
for (const { installed, text } of GENERATED_FILES) await Bun.write(`${DIST}/${installed}`, text);
