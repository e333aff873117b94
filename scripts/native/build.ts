// Compiles src/native/ to a static executable, and puts it in front of a tree's script.
import { mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { $ } from "bun";
import { ROOT } from "../generated-files";
import type { Toolchain } from "./toolchain";

const SOURCE = `${ROOT}/src/native`;
/** Otherwise the compiler could turn the body of calloc, in memory.c, into a call of calloc. */
const C_OPTIONS = ["-O2", "-fno-builtin"];
/** hand-over.c has the two functions that are wrapped. */
export const LINKER_OPTIONS = ["-static", "-s", "-Wl,--gc-sections,--wrap=main,--wrap=abort"];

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

export async function addNativeFront(tree: string, toolchain: Toolchain): Promise<void> {
  const work = mkdtempSync(`${tmpdir()}/bun-tput-native-`);
  try {
    renameSync(`${tree}/bin/tput`, `${tree}/libexec/bun-tput/script-front`);
    await compile(toolchain, work, `${tree}/bin/tput`);
  } finally {
    rmSync(work, { recursive: true });
  }
}
