// Finds what the native front is built with, and installs into .tools/ what it can.
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { $ } from "bun";
import { ROOT } from "../generated-files";

/**
 * It is young, and each version has faults of its own. After a change, run `bun run fuzz`.
 *
 * These forms are in the source only because this version lacks the plain one, and can go once a later one has it:
 *
 * | plain form                             | what stands in its place                                               |
 * | -------------------------------------- | ---------------------------------------------------------------------- |
 * | `text[index]`                          | `charAt`, in terminfo/ and messages/suggest.ts                         |
 * | `replaceAll`                           | `replace` with a regular expression, in colour.ts, delays.ts, field.ts |
 * | `replace` with a function              | the loop in `printable`, in terminfo/escape.ts                         |
 * | `toString(base)`                       | `inBase`, in terminfo/integer.ts                                       |
 * | `??` on a group that did not match     | `||`, since such a group is "", in `parseLong`                         |
 * | a union's member, read or destructured | a test of `type` first, in `isPresent` and `absent`; `capability.name` |
 * | `instanceof` on a union                | `Meaning`'s two members; `open` and `failure` in store/store.ts        |
 * | a tuple for an array                   | a new array, in `ColourModel.expand`                                   |
 * | `??=` on a member                      | the test of `size` in `Entry.extended`                                 |
 * | `copyWithin`, `lastIndexOf` on bytes   | `set` and `lastNewline`, in batch/lines.ts                             |
 * | a read outside a typed array           | a test of the bounds, since it aborts, in `checkLength`                |
 * | a named import from JSON               | the default import, in generate/version.ts                             |
 * | the engine's handlers and parser       | call.ts, run.ts and command-line.ts, in src/native/                    |
 */
export const SCRIPTC_VERSION = "0.1.7";
const OLDEST_NODE = 24;
const MUSL_TARGET = `${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux-musl`;

/** A third party packs this Node for npm, so it is the last resort, and is pinned. */
const PACKED_NODE = `node-linux-${process.arch}`;
const PACKED_NODE_VERSION = "24.23.0";

/** What the installers download. It is kept out of the user's home, and removed afterwards. */
const DOWNLOADS = `${ROOT}/.tools/downloads`;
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

function npmInstall(folder: string, name: string, version: string): Promise<boolean> {
  mkdirSync(folder, { recursive: true });
  return succeeds($`npm install --prefix ${folder} --cache ${DOWNLOADS} --no-save --ignore-scripts ${name}@${version}`);
}

function linkNode(target: string): void {
  mkdirSync(dirname(NODE), { recursive: true });
  symlinkSync(target, NODE);
}

/** The ways to get Node, best first. */
const NODE_SOURCES: readonly (() => Promise<unknown>)[] = [
  async () => linkNode(Bun.which("node") ?? "/nonexistent"),
  async () => {
    console.error(`Installing Node ${OLDEST_NODE} into .tools/`);
    const create = $`micromamba create --yes --always-copy --prefix ${NODE_FOLDER} --channel conda-forge nodejs=${OLDEST_NODE}`;
    const places = { MAMBA_ROOT_PREFIX: DOWNLOADS, XDG_CACHE_HOME: DOWNLOADS, MAMBA_REGISTER_ENVS: "false" };
    await succeeds(create.env({ ...process.env, ...places }));
  },
  async () => {
    await npmInstall(NODE_FOLDER, PACKED_NODE, PACKED_NODE_VERSION);
    linkNode(`../node_modules/${PACKED_NODE}/bin/node`);
  },
];

async function installNode(): Promise<void> {
  for (const install of NODE_SOURCES) {
    if (await isNewEnough(NODE)) return;
    rmSync(NODE_FOLDER, { recursive: true, force: true });
    await install();
  }
  if (!(await isNewEnough(NODE))) throw new MissingTool(`Node ${OLDEST_NODE} or later, which could not be installed`);
}

async function installScriptc(): Promise<void> {
  const stamp = `${SCRIPTC_FOLDER}/installed-version`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === SCRIPTC_VERSION) return;
  console.error(`Installing scriptc ${SCRIPTC_VERSION} into .tools/`);
  if (!(await npmInstall(SCRIPTC_FOLDER, "scriptc", SCRIPTC_VERSION))) {
    throw new MissingTool(`scriptc ${SCRIPTC_VERSION}, which npm could not install`);
  }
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
  try {
    await installNode();
    await installScriptc();
  } finally {
    rmSync(DOWNLOADS, { recursive: true, force: true });
  }
  const runtimePackage = `@scriptc/runtime-linux-${process.arch}-${library}`;
  if (!existsSync(`${MODULES}/${runtimePackage}`)) throw new MissingTool(`${runtimePackage}, which npm left out`);
  return {
    // For this target scriptc picks a static code generator. Its other one needs glibc 2.34.
    scriptc: [
      ...(library === "musl" ? ["env", `SCRIPTC_TARGET=${MUSL_TARGET}`] : []),
      NODE,
      `${MODULES}/scriptc/dist/bootstrap.js`,
    ],
    cc,
    runtime: `${MODULES}/${runtimePackage}/artifacts`,
  };
}
