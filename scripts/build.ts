// Writes dist/, a tree to copy over a prefix such as ~/.local.
import { rmSync } from "node:fs";
import { GENERATED_FILES, ROOT } from "./generated-files";

const DIST = `${ROOT}/dist`;

const FLAGS = [
  "--compile",
  "--bytecode",
  "--minify",
  // Leaves out the parts of Bun that the program never calls. --aot would halve the size again, but starts slower.
  "--trim",
  "--trim-locales=en",
  // Nothing in the caller's directory may have any effect, not even its having been deleted.
  "--no-compile-autoload-dotenv",
  "--no-compile-autoload-bunfig",
  "--compile-exec-argv=--cwd=/",
];

rmSync(DIST, { recursive: true, force: true });
await Bun.$`${process.execPath} build ${FLAGS} src/main.ts --outfile ${DIST}/bin/tput`.cwd(ROOT);
await Bun.write(`${DIST}/share/tput/tput.sh`, Bun.file(`${ROOT}/src/shell/tput.sh`));
for (const name of ["LICENSE", "NOTICE"])
  await Bun.write(`${DIST}/share/doc/bun-tput/${name}`, Bun.file(`${ROOT}/${name}`));
for (const { installed, text } of GENERATED_FILES) await Bun.write(`${DIST}/${installed}`, text);
