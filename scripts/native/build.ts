// Compiles src/native/ to a static executable, and puts it in front of a tree's script.
import { copyFileSync, existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { $ } from "bun";
import { ROOT } from "../generated-files";
import { findToolchain, MissingTool, type Toolchain } from "./toolchain";

const SOURCE = `${ROOT}/src/native`;
/** Otherwise the compiler could turn the body of calloc, in memory.c, into a call of calloc. */
const C_OPTIONS = ["-O2", "-fno-builtin"];
/** hand-over.c has the two functions that are wrapped. With fewer segments to map, it starts sooner. */
export const LINKER_OPTIONS = [
  "-static",
  "-s",
  "-Wl,--gc-sections,-z,norelro,-z,noseparate-code,--wrap=main,--wrap=abort",
];

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => `${folder}/${name}`);
}

async function compile({ scriptc, cc, runtime }: Toolchain, work: string, executable: string): Promise<void> {
  await $`${scriptc} build ${SOURCE}/main.ts --ffi ${SOURCE}/ffi.json --emit=obj -o ${work}/main.o`.cwd(work).quiet();
  // From an archive, the linker takes only the parts of the runtime that are called.
  await $`ar rcs ${work}/runtime.a ${filesIn(`${runtime}/release/runtime/default`, ".o")}`;
  const libraries = [`${work}/runtime.a`, ...filesIn(`${runtime}/vendor/libregexp`, ".a"), "-lm"];
  await $`${cc} ${C_OPTIONS} ${LINKER_OPTIONS} ${filesIn(SOURCE, ".c")} ${work}/main.o ${libraries} -o ${executable}`.quiet();
}

function reasonOf(error: unknown): string {
  if (error instanceof MissingTool) return `needs ${error.message}`;
  const lines = (error instanceof $.ShellError ? error.stderr.toString() : String(error)).trim().split("\n");
  return `could not be built (${lines.find((line) => /error/i.test(line))?.trim() ?? lines[0]})`;
}

/** Whatever goes wrong, the tree is left working, with the script front, and one line says why. */
export async function addNativeFront(tree: string, onlyMusl: boolean): Promise<void> {
  const work = mkdtempSync(`${tmpdir()}/bun-tput-native-`);
  try {
    await compile(await findToolchain(onlyMusl), work, `${work}/tput`);
  } catch (error) {
    console.error(`The native front ${reasonOf(error)}; tput will be the slower script front.`);
  }
  if (existsSync(`${work}/tput`)) {
    renameSync(`${tree}/bin/tput`, `${tree}/libexec/bun-tput/script-front`);
    copyFileSync(`${work}/tput`, `${tree}/bin/tput`);
  }
  rmSync(work, { recursive: true });
}
