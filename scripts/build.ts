// Writes dist/, a tree to copy over a prefix such as ~/.local.
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import type { BunPlugin } from "bun";
import { GENERATED_FILES, ROOT } from "./generated-files";

const DIST = `${ROOT}/dist`;
const MAIN = `${ROOT}/src/main.ts`;
const OWN_COPY = "shortcut";

/** Gives main.ts its own copy of what it imports. Sharing would put that in further chunks, each slow to load. */
const selfContainedEntry: BunPlugin = {
  name: "self-contained entry",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, importer, namespace, kind }) => {
      if (kind !== "import-statement" || (importer !== MAIN && namespace !== OWN_COPY)) return undefined;
      return { path: Bun.resolveSync(path, dirname(importer)), namespace: OWN_COPY };
    });
    build.onLoad({ filter: /./, namespace: OWN_COPY }, async ({ path }) => ({
      contents: await Bun.file(path).text(),
      loader: "ts",
    }));
  },
};

rmSync(DIST, { recursive: true, force: true });
await Bun.build({
  entrypoints: [MAIN],
  plugins: [selfContainedEntry],
  format: "esm",
  // Code that is loaded on demand then costs nothing until it is.
  splitting: true,
  bytecode: true,
  minify: true,
  compile: {
    outfile: `${DIST}/bin/tput`,
    // Leaves out the parts of Bun that the program never calls. `aot` is smaller still, but starts slower.
    trim: { locales: ["en"] },
    // Nothing in the caller's directory may have any effect, not even its having been deleted.
    autoloadDotenv: false,
    autoloadBunfig: false,
    execArgv: ["--cwd=/"],
  } as Bun.CompileBuildOptions,
});
await Bun.write(`${DIST}/share/tput/tput.sh`, Bun.file(`${ROOT}/src/shell/tput.sh`));
for (const name of ["LICENSE", "NOTICE"])
  await Bun.write(`${DIST}/share/doc/bun-tput/${name}`, Bun.file(`${ROOT}/${name}`));
for (const { installed, text } of GENERATED_FILES) await Bun.write(`${DIST}/${installed}`, text);
