// Writes a tree for a prefix such as ~/.local: `bun scripts/build.ts [--plain] [--release] [DIRECTORY]`. The directory is
// dist/ by default. `--plain` builds an engine that is larger and slower to start, for where Bun cannot compile ahead
// of time. `--release` insists on the native front, and on musl for it, since a static glibc is under the LGPL.
import { chmodSync, cpSync, rmSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { COMPLETIONS } from "../src/generate/completions";
import { COMPLETED_HELPERS } from "../src/generate/helper-list";
import { GENERATED_FILES, ROOT } from "./generated-files";
import { licenceFiles } from "./licences";
import { addNativeFront } from "./native/build";
import { findToolchain, MissingTool, type Toolchain } from "./native/toolchain";

const options = { plain: { type: "boolean" }, release: { type: "boolean", default: false } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const tree = resolve(positionals[0] ?? `${ROOT}/dist`);

/** build-tree.sh knows this status. */
const NATIVE_FRONT_FAILED = 3;

/** Undefined if the tree is to have the script front. */
async function nativeToolchain(): Promise<Toolchain | undefined> {
  if (process.platform !== "linux") return undefined;
  try {
    return await findToolchain(values.release);
  } catch (error) {
    if (!(error instanceof MissingTool)) throw error;
    const isNeeded = values.release || Boolean(process.env.CI);
    console.error(`The native front needs ${error.message}${isNeeded ? "" : "; tput will be the slower script"}.`);
    if (isNeeded) process.exit(NATIVE_FRONT_FAILED);
    return undefined;
  }
}

const FLAGS = [
  ["--compile", "--minify"],
  values.plain ? [] : ["--aot"],
  // This leaves out the parts of Bun that the program never calls. Without it, Bun signs wrongly for Intel Macs.
  values.plain && process.platform !== "darwin" ? [] : ["--trim-locales=en"],
  // Nothing in the caller's directory may have any effect, not even its having been deleted.
  ["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig", "--compile-exec-argv=--cwd=/"],
].flat();

const toolchain = await nativeToolchain();
if (tree === `${ROOT}/dist`) rmSync(tree, { recursive: true, force: true });
await Bun.$`${process.execPath} build ${FLAGS} src/main.ts --outfile ${tree}/libexec/bun-tput/tput`.cwd(ROOT).quiet();
cpSync(`${ROOT}/scripts/self-test`, `${tree}/libexec/bun-tput/self-test`);
for (const file of GENERATED_FILES) if (file.installed) await Bun.write(`${tree}/${file.installed}`, file.text);
chmodSync(`${tree}/bin/tput`, 0o755);
if (toolchain) await addNativeFront(tree, toolchain);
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
