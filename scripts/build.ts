// Writes a tree for a prefix such as ~/.local: `bun scripts/build.ts [--plain] [DIRECTORY]`. The directory is dist/ by
// default. `--plain` builds an engine that is larger and slower to start, for where Bun cannot compile ahead of time.
import { chmodSync, cpSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { COMPLETIONS } from "../src/generate/completions";
import { COMPLETED_HELPERS } from "../src/generate/helper-list";
import { GENERATED_FILES, ROOT } from "./generated-files";
import { licenceFiles } from "./licences";

const { values, positionals } = parseArgs({ options: { plain: { type: "boolean" } }, allowPositionals: true });
const [tree = `${ROOT}/dist`] = positionals;

const FLAGS = [
  ["--compile", "--minify"],
  // The second leaves out the parts of Bun that the program never calls.
  values.plain ? [] : ["--aot", "--trim-locales=en"],
  // Nothing in the caller's directory may have any effect, not even its having been deleted.
  ["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig", "--compile-exec-argv=--cwd=/"],
].flat();

if (tree === `${ROOT}/dist`) rmSync(tree, { recursive: true, force: true });
await Bun.$`${process.execPath} build ${FLAGS} src/main.ts --outfile ${tree}/libexec/bun-tput/tput`.cwd(ROOT);
cpSync(`${ROOT}/scripts/self-test`, `${tree}/libexec/bun-tput/self-test`);
for (const file of GENERATED_FILES) if (file.installed) await Bun.write(`${tree}/${file.installed}`, file.text);
chmodSync(`${tree}/bin/tput`, 0o755);
// bash-completion looks for a file that is named after the command.
for (const name of COMPLETED_HELPERS) {
  await Bun.write(`${tree}/${dirname(COMPLETIONS.bash.installed)}/${name}`, COMPLETIONS.bash.generate());
}
const manual = `${tree}/share/doc/bun-tput`;
for (const [path, text] of licenceFiles()) await Bun.write(`${manual}/${path}`, text);
// A user may have put the portable file beside the examples, to run them from the clone.
const filter = (path: string): boolean => !path.endsWith("/tput.sh");
for (const name of ["README.md", "docs", "examples"]) {
  cpSync(`${ROOT}/${name}`, `${manual}/${name}`, { recursive: true, filter });
}
