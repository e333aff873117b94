// Writes a tree for a prefix such as ~/.local: `bun scripts/build.ts [DIRECTORY [PREFIX]]`. The directory is dist/ by
// default. With the prefix that it will be installed under, the helpers know that in every shell.
import { chmodSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { COMPLETIONS } from "../src/generate/completions";
import { COMPLETED_HELPERS } from "../src/generate/helper-list";
import { helpersScript } from "../src/shell/scripts";
import { GENERATED_FILES, INSTALLED_HELPERS, ROOT } from "./generated-files";

const [tree = `${ROOT}/dist`, prefix] = process.argv.slice(2);

const FLAGS = [
  ["--compile", "--aot", "--minify"],
  // Leaves out the parts of Bun that the program never calls.
  "--trim-locales=en",
  // Nothing in the caller's directory may have any effect, not even its having been deleted.
  ["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig", "--compile-exec-argv=--cwd=/"],
].flat();

if (tree === `${ROOT}/dist`) rmSync(tree, { recursive: true, force: true });
await Bun.$`${process.execPath} build ${FLAGS} src/main.ts --outfile ${tree}/libexec/bun-tput/tput`.cwd(ROOT);
for (const { installed, text } of GENERATED_FILES) if (installed) await Bun.write(`${tree}/${installed}`, text);
chmodSync(`${tree}/bin/tput`, 0o755);
if (prefix) await Bun.write(`${tree}/${INSTALLED_HELPERS}`, helpersScript(`${prefix}/${INSTALLED_HELPERS}`));
// bash-completion looks for a file that is named after the command.
for (const name of COMPLETED_HELPERS) {
  await Bun.write(`${tree}/${dirname(COMPLETIONS.bash.installed)}/${name}`, COMPLETIONS.bash.generate());
}
for (const name of ["LICENSE", "NOTICE"]) {
  await Bun.write(`${tree}/share/doc/bun-tput/${name}`, Bun.file(`${ROOT}/${name}`));
}
