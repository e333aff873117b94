// dist/ has the native front, with the script front behind it. These give the tests each front by itself.
import { chmodSync, cpSync, renameSync } from "node:fs";
import { folder, ROOT, SYSTEM_PATH, TPUT } from "./run.js";

export const BEHIND_NATIVE = "libexec/bun-tput/script-front";

/** The start of a command line that runs dist's script front. It shares its cache with dist's helpers. */
export const SCRIPT_FRONT = [`${ROOT}/dist/${BEHIND_NATIVE}`, TPUT, "tput"];

export function copyOf(tree, prefix = folder()) {
  cpSync(tree, prefix, { recursive: true, verbatimSymlinks: true });
  return prefix;
}

/** A copy of a tree, as it would have been built with no native front. */
export function scriptTree(tree = `${ROOT}/dist`, prefix = folder()) {
  copyOf(tree, prefix);
  renameSync(`${prefix}/${BEHIND_NATIVE}`, `${prefix}/bin/tput`);
  return prefix;
}

/** A PATH whose bun runs the shell code `building` in place of scripts/build.ts, with the directory in $2. */
export function pathWhereBuildIs(building) {
  const bin = folder({
    bun: `#!/bin/sh\ncase $1 in scripts/build.ts) ${building} ;; esac\nexec ${process.execPath} "$@"\n`,
  });
  chmodSync(`${bin}/bun`, 0o755);
  return `${bin}:${SYSTEM_PATH}`;
}

/** What a build would write. Copying it saves a quarter of a minute. */
export const COPY_DIST = `cp -R ${ROOT}/dist "$2"`;

export const HANDED_OVER = 99;

/** A copy of the native front with this shell script behind it. By default, only the front's own answers count. */
export function nativeFrontBefore(script = `exit ${HANDED_OVER}`) {
  const prefix = folder({ [BEHIND_NATIVE]: `#!/bin/sh\n${script}\n` });
  chmodSync(`${prefix}/${BEHIND_NATIVE}`, 0o755);
  cpSync(TPUT, `${prefix}/bin/tput`);
  return `${prefix}/bin/tput`;
}
