// Finds what the native front is built with, and installs into .tools/ what it can.
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { $ } from "bun";
import { ROOT } from "../generated-files";

/** It is young, and each version has faults of its own. After a change, run `bun run fuzz`. */
export const SCRIPTC_VERSION = "0.1.7";
const OLDEST_NODE = 24;

const NODE_FOLDER = `${ROOT}/.tools/node`;
const NODE = `${NODE_FOLDER}/bin/node`;
/** It takes 300 MB, so it is no dependency of the package. */
const SCRIPTC_FOLDER = `${ROOT}/.tools/scriptc`;
const MODULES = `${SCRIPTC_FOLDER}/node_modules`;

export interface Toolchain {
  /** The command that runs scriptc. */
  readonly scriptc: readonly string[];
  readonly cc: string;
  /** The folder of scriptc's runtime, as compiled for that C compiler's library. */
  readonly runtime: string;
}

/** Its message names what could not be had. */
export class MissingTool extends Error {}

async function succeeds(command: $.ShellPromise): Promise<boolean> {
  return (await command.nothrow().quiet()).exitCode === 0;
}

async function isNewEnough(node: string): Promise<boolean> {
  const version = await $`${node} --version`.nothrow().quiet().text();
  return Number.parseInt(version.slice(1), 10) >= OLDEST_NODE;
}

async function installNode(): Promise<void> {
  if (await isNewEnough(NODE)) return;
  rmSync(NODE_FOLDER, { recursive: true, force: true });
  const onPath = Bun.which("node");
  if (onPath && (await isNewEnough(onPath))) {
    mkdirSync(dirname(NODE), { recursive: true });
    symlinkSync(onPath, NODE);
  } else if (Bun.which("micromamba")) {
    console.error(`Installing Node ${OLDEST_NODE} into .tools/`);
    await succeeds($`micromamba create --yes --prefix ${NODE_FOLDER} --channel conda-forge nodejs=${OLDEST_NODE}`);
  }
  if (!(await isNewEnough(NODE))) throw new MissingTool(`Node ${OLDEST_NODE} or later, or micromamba to install it`);
}

async function installScriptc(): Promise<void> {
  const stamp = `${SCRIPTC_FOLDER}/installed-version`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === SCRIPTC_VERSION) return;
  console.error(`Installing scriptc ${SCRIPTC_VERSION} into .tools/`);
  mkdirSync(SCRIPTC_FOLDER, { recursive: true });
  const install = $`npm install --prefix ${SCRIPTC_FOLDER} --no-save --ignore-scripts scriptc@${SCRIPTC_VERSION}`;
  if (!(await succeeds(install))) throw new MissingTool(`scriptc ${SCRIPTC_VERSION}, which npm could not install`);
  await Bun.write(stamp, SCRIPTC_VERSION);
}

/** The C library that a compiler links statically, by scriptc's name for it. Undefined if it cannot do that. */
async function staticLibraryOf(cc: string): Promise<"musl" | "gnu" | undefined> {
  const emptyProgram = new Response("int main(void) { return 0; }");
  if (!(await succeeds($`${cc} -static -x c - -lm -o /dev/null < ${emptyProgram}`))) return undefined;
  return `${cc} ${await $`${cc} -dumpmachine`.text()}`.includes("musl") ? "musl" : "gnu";
}

async function findCompiler(onlyMusl: boolean): Promise<{ cc: string; library: string }> {
  for (const cc of ["musl-gcc", "cc"]) {
    const library = await staticLibraryOf(cc);
    if (library === "musl" || (library && !onlyMusl)) return { cc, library };
  }
  throw new MissingTool(onlyMusl ? "musl-gcc" : "a C compiler that links statically, such as musl-gcc");
}

/** Throws MissingTool. The C compiler comes first, since without one nothing is worth fetching. */
export async function findToolchain(onlyMusl: boolean): Promise<Toolchain> {
  const { cc, library } = await findCompiler(onlyMusl);
  await installNode();
  await installScriptc();
  const runtimePackage = `@scriptc/runtime-linux-${process.arch}-${library}`;
  if (!existsSync(`${MODULES}/${runtimePackage}`)) throw new MissingTool(`${runtimePackage}, which npm left out`);
  return {
    scriptc: [NODE, `${MODULES}/scriptc/dist/bootstrap.js`],
    cc,
    runtime: `${MODULES}/${runtimePackage}/artifacts`,
  };
}
