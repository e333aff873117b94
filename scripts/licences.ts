// What must go with the engine wherever it is given to someone. NOTICE says which text is for what.
import { readdirSync, readFileSync } from "node:fs";
import { dependencies } from "../package.json";
import { ROOT } from "./generated-files";
import { SCRIPTC_VERSION } from "./native/toolchain";

const read = (path: string): string => readFileSync(`${ROOT}/${path}`, "utf8");

function packageSource(name: string): string {
  const { version, repository } = JSON.parse(read(`node_modules/${name}/package.json`));
  return `${name} ${version}: https://github.com/${repository}`;
}

/** The engine is a copy of the Bun that runs this, which knows its own commits. */
function sources(): string {
  return [
    `Bun ${Bun.version}: https://github.com/oven-sh/bun/tree/${Bun.revision}`,
    `JavaScriptCore: https://github.com/oven-sh/WebKit/tree/${process.versions.webkit}`,
    `TinyCC: https://github.com/oven-sh/tinycc/tree/${process.versions.tinycc}`,
    ...Object.keys(dependencies).map(packageSource),
    `scriptc ${SCRIPTC_VERSION}, with libregexp and Ryu: https://github.com/vercel-labs/scriptc`,
    "musl: https://musl.libc.org/releases/",
    "",
  ].join("\n");
}

/** Each file's path under share/doc/bun-tput, and its text. */
export function licenceFiles(): (readonly [path: string, text: string])[] {
  const committed = ["LICENSE", "NOTICE", ...readdirSync(`${ROOT}/licences`).map((name) => `licences/${name}`)];
  return [
    ...committed.map((path) => [path, read(path)] as const),
    ...Object.keys(dependencies).map((name) => [`licences/${name}.txt`, read(`node_modules/${name}/LICENSE`)] as const),
    ["licences/SOURCES", sources()],
  ];
}
