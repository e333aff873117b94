// Writes a tree for a prefix such as ~/.local: `bun scripts/build.ts [--plain] [--release] [DIRECTORY]`. The directory is
// dist/ by default. `--plain` builds an engine that is larger and slower to start, for where Bun cannot compile ahead
// of time. `--release` links the native front only with musl, since a static glibc is under the LGPL.
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { COMPLETIONS } from "../src/generate/completions";
import { COMPLETED_HELPERS } from "../src/generate/helper-list";
import { GENERATED_FILES, ROOT } from "./generated-files";
import { licenceFiles } from "./licences";
import { addNativeFront } from "./native/build";

const options = { plain: { type: "boolean" }, release: { type: "boolean", default: false } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const tree = resolve(positionals[0] ?? `${ROOT}/dist`);

const FLAGS = [
  ["--compile", "--minify"],
  values.plain ? [] : ["--aot"],
  // This leaves out the parts of Bun that the program never calls. Without it, Bun signs wrongly for Intel Macs.
  values.plain && process.platform !== "darwin" ? [] : ["--trim-locales=en"],
  // Nothing in the caller's directory may have any effect, not even its having been deleted.
  ["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig", "--compile-exec-argv=--cwd=/"],
].flat();

/** Tells the script front which loader of a C library the engine names in its header. */
function nameLoader(): void {
  const header = readFileSync(`${tree}/libexec/bun-tput/tput`).toString("latin1", 0, 4096);
  const loader = /\/[\w/.-]*\/ld-[\w.-]+/.exec(header)?.[0] ?? "/";
  const front = readFileSync(`${tree}/bin/tput`, "latin1");
  writeFileSync(`${tree}/bin/tput`, front.replace(/^_tput_loader=\/$/m, `_tput_loader=${loader}`), "latin1");
}

if (tree === `${ROOT}/dist`) rmSync(tree, { recursive: true, force: true });
await Bun.$`${process.execPath} build ${FLAGS} src/main.ts --outfile ${tree}/libexec/bun-tput/tput`.cwd(ROOT).quiet();
cpSync(`${ROOT}/scripts/self-test`, `${tree}/libexec/bun-tput/self-test`);
// Under this name the installer removes the tree that it is in.
cpSync(`${ROOT}/scripts/install`, `${tree}/libexec/bun-tput/uninstall`);
for (const file of GENERATED_FILES) if (file.installed) await Bun.write(`${tree}/${file.installed}`, file.text);
chmodSync(`${tree}/bin/tput`, 0o755);
if (process.platform === "linux") {
  nameLoader();
  await addNativeFront(tree, values.release);
}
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
