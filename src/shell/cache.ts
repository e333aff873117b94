// Writes the cache that tput.sh reads. A shell can compare two files' times but cannot read one,
// so each file that the code depends on gets an empty stamp file with the same time.
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type Bytes, toBuffer } from "../terminfo/bytes";
import { cString } from "../tty/libc-system";
import { rareCalls } from "../tty/rare-calls";
import type { Quote } from "./quote";
import type { Helpers } from "./script";
import { SOURCE } from "./source";

/** tput.sh sources no file that starts otherwise. */
const FIRST_LINE = "# bun-tput cache 1";
const LAST_LINE = "_tput_loaded=1";
const NANOSECONDS = 1_000_000_000n;

/** A file that the compiled code depends on, as it was. */
export interface Dependency {
  readonly path: Bytes;
  readonly found: { readonly realPath: Bytes; readonly time: bigint } | undefined;
}

export interface CacheRequest {
  readonly file: Bytes;
  readonly signature: Bytes;
  readonly program: Bytes;
  readonly dependencies: readonly Dependency[];
}

export function observe(path: Bytes): Dependency {
  try {
    const time = statSync(toBuffer(path), { bigint: true }).mtimeNs;
    return { path, found: { realPath: realpathSync(toBuffer(path), "latin1"), time } };
  } catch {
    return { path, found: undefined };
  }
}

export function ownerOf(path: Bytes): number | undefined {
  return existsSync(toBuffer(path)) ? statSync(toBuffer(path)).uid : undefined;
}

/** Under sudo, HOME may be another user's, who could not replace what root left there. */
function makeOwnDirectory(directory: Bytes): boolean {
  let ancestor = directory;
  while (ownerOf(ancestor) === undefined && ancestor !== dirname(ancestor)) ancestor = dirname(ancestor);
  if (ownerOf(ancestor) !== process.geteuid?.() && ownerOf(ancestor) !== 0) return false;
  mkdirSync(toBuffer(directory), { recursive: true, mode: 0o700 });
  return ownerOf(directory) === process.geteuid?.();
}

/** A reader sees the old file or the whole new one. */
function writeAtomically(path: Bytes, content: Bytes, time?: bigint): void {
  const draft = `${dirname(path)}/.draft-${crypto.randomUUID()}`;
  try {
    writeFileSync(toBuffer(draft), content, { encoding: "latin1", mode: 0o600, flag: "wx" });
    // Node's utimes would round away the nanoseconds.
    const spec = time === undefined ? undefined : [time / NANOSECONDS, time % NANOSECONDS];
    if (spec) rareCalls?.utimensat(0, cString(draft), BigInt64Array.from([...spec, ...spec]), 0);
    renameSync(toBuffer(draft), toBuffer(path));
  } finally {
    rmSync(toBuffer(draft), { force: true });
  }
}

function removeLeftovers(file: Bytes, kept: readonly Bytes[]): void {
  const directory = dirname(file);
  for (const name of readdirSync(toBuffer(directory), "latin1")) {
    const path = `${directory}/${name}`;
    if (name.startsWith(`${basename(file)}@`) && !kept.includes(path)) rmSync(toBuffer(path), { force: true });
  }
}

function cacheFile(...lines: Bytes[]): Bytes {
  return [FIRST_LINE, ...lines, LAST_LINE, ""].join("\n");
}

function writeFiles({ file, signature, program, dependencies }: CacheRequest, helpers: Helpers, quote: Quote): void {
  const written: Bytes[] = [];
  const writeBeside = (suffix: string, content: Bytes, time?: bigint): Bytes => {
    written.push(`${file}@${suffix}`);
    writeAtomically(`${file}@${suffix}`, content, time);
    return quote(`${file}@${suffix}`);
  };
  // A part's name follows its content, so a shell that reads it late never gets another entry's.
  const writePart = (content: Bytes): Bytes => writeBeside(`${Bun.hash(content).toString(36)}.sh`, content);
  const checks = dependencies.map(({ path, found }) => {
    if (!found) return `\\test ! -e ${quote(path)}`;
    return `_tput_unchanged ${quote(path)} ${quote(found.realPath)} ${writeBeside(String(found.time), "", found.time)}`;
  });
  const extrasFile = writePart(cacheFile(helpers.extras));
  // A warm start stops before the end of tput.sh, so the core brings the rest of it.
  const coreFile = writePart(cacheFile(SOURCE.program, SOURCE.cold, helpers.core, `_tput_more_file=${extrasFile}`));
  const guard = `${[`\\test "$_tput_signature" = ${quote(signature)}`, ...checks].join(" &&\n")} || \\return 1`;
  const settings = `_tput_program=${quote(program)} _tput_core_file=${coreFile}`;
  writeAtomically(file, cacheFile(guard, helpers.head, SOURCE.standIns, settings));
  removeLeftovers(file, written);
}

export function writeCache(request: CacheRequest, helpers: Helpers, quote: Quote): void {
  try {
    if (request.file.startsWith("/") && makeOwnDirectory(dirname(request.file))) writeFiles(request, helpers, quote);
  } catch {
    // The helpers work without a cache, so a full or read-only disk is no reason to speak up in every shell.
  }
}
