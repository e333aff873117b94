// The cache's directory, which cache.sh reads. A main file has beside it, named `MAIN@...`, the pieces of its
// code and an empty stamp for each time that it depends on.
import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { normalize } from "node:path";
import { type Bytes, toBuffer } from "../../terminfo/bytes";
import { variable } from "../../tty/environment";
import { cString, rareLibc } from "../../tty/libc";
import { Errno } from "../../tty/platform";
import { readFile, SystemError } from "../../tty/system";

/** cache.sh reads only files that are older than the seal, which shows that nothing else has written to them. */
const SEAL = "@seal";
const NANOSECONDS = 1_000_000_000n;
const SEAL_TIME = BigInt(Date.UTC(2000, 0, 2) / 1000) * NANOSECONDS;
const CODE_TIME = BigInt(Date.UTC(2000, 0, 1) / 1000) * NANOSECONDS;

/** cache.sh tries these. */
const SLOTS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Past this many, the oldest main files go, and all that is beside them. */
export const MAX_SCRIPTS = 32;
/** A younger file with no script may belong to a writer that is still at work. */
const ABANDONED_AFTER_MS = 60_000;

function parentOf(path: Bytes): Bytes {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

export function ownerOf(path: Bytes): number | undefined {
  return existsSync(toBuffer(path)) ? statSync(toBuffer(path)).uid : undefined;
}

/** When a file was written, which its own time does not tell. 0 if it is not there. */
function timeOf(path: Bytes): number {
  return statSync(toBuffer(path), { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

function remove(path: Bytes): void {
  rmSync(toBuffer(path), { force: true, recursive: true });
}

/**
 * Under sudo, HOME may be another user's, who could not replace what root left there. A HOME that is missing stays so,
 * and its parents too, since they would be closed to the user who is added later.
 */
function makeOwnDirectory(directory: Bytes): boolean {
  let ancestor = directory;
  for (; ownerOf(ancestor) === undefined && ancestor !== "/"; ancestor = parentOf(ancestor)) {
    if (normalize(`${variable("HOME")}/`).startsWith(normalize(`${ancestor}/`))) return false;
  }
  if (ownerOf(ancestor) !== process.geteuid?.() && ownerOf(ancestor) !== 0) return false;
  mkdirSync(toBuffer(directory), { recursive: true, mode: 0o700 });
  return ownerOf(directory) === process.geteuid?.();
}

/** A reader sees the old file or the whole new one. */
function writeAtomically(path: Bytes, content: Bytes, time: bigint): void {
  const draft = `${parentOf(path)}/draft@${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(toBuffer(draft), content, { encoding: "latin1", mode: 0o600, flag: "wx" });
    // Node's utimes would round away the nanoseconds.
    const spec = [time / NANOSECONDS, time % NANOSECONDS];
    rareLibc().utimensat(0, cString(draft), BigInt64Array.from([...spec, ...spec]), 0);
    // A file system that rounds times would give a cache that never counts as fresh.
    if (statSync(toBuffer(draft), { bigint: true }).mtimeNs !== time)
      throw new SystemError("cannot date a cache file", Errno.ENXIO);
    renameSync(toBuffer(draft), toBuffer(path));
  } catch (error) {
    remove(draft);
    throw error;
  }
}

/** `eval "$(tput --shell)"` runs at the start of every shell, and must not write to the disk each time. */
function writeUnlessThere(path: Bytes, content: Bytes, time: bigint): void {
  const stats = lstatSync(toBuffer(path), { bigint: true, throwIfNoEntry: false });
  const isOurs = stats?.isFile() && stats.mtimeNs === time && Number(stats.uid) === process.geteuid?.();
  if (!isOurs || readFile(path, content.length + 1) !== content) writeAtomically(path, content, time);
}

/** The one file that holds the code for a terminal, an install and a search path. */
export class CacheSlot {
  private readonly file: Bytes;
  private readonly header: Bytes;
  private readonly written = new Set<Bytes>();

  /** `identity` tells this slot's code from the other slots'. */
  private constructor(prefix: Bytes, identity: Bytes) {
    const files = SLOTS.map((slot) => `${prefix}.${slot}`);
    this.header = `#${Bun.hash(identity).toString(36)}\n`;
    this.file =
      files.find((file) => readFile(file, this.header.length) === this.header) ??
      files.reduce((oldest, file) => (timeOf(file) < timeOf(oldest) ? file : oldest));
  }

  /** Throws, or gives undefined, if the cache cannot be written: a full disk shows here, before anything is compiled. */
  static open(prefix: Bytes, identity: Bytes): CacheSlot | undefined {
    if (!prefix.startsWith("/") || !makeOwnDirectory(parentOf(prefix))) return undefined;
    // If the front has just read the cache, the seal is good.
    if (!variable("_TPUT_CACHED")) writeAtomically(`${parentOf(prefix)}/${SEAL}`, "\n", SEAL_TIME);
    return new CacheSlot(prefix, identity);
  }

  /** Makes an empty file with this time, and gives what its name adds to the main file's. */
  stamp(time: bigint): string {
    const suffix = `@${time.toString(36)}`;
    if (!this.written.has(this.file + suffix)) this.writeBeside(suffix, "", time);
    return suffix;
  }

  writePiece(name: string, text: Bytes): void {
    this.writeBeside(`@${name}`, text, CODE_TIME);
  }

  /** This comes last, so that what it names is there. */
  writeMain(text: Bytes): void {
    writeUnlessThere(this.file, this.header + text, CODE_TIME);
    this.removeLeftovers();
  }

  private writeBeside(suffix: string, content: Bytes, time: bigint): void {
    writeUnlessThere(this.file + suffix, content, time);
    this.written.add(this.file + suffix);
  }

  private removeLeftovers(): void {
    const directory = parentOf(this.file);
    const names = readdirSync(toBuffer(directory), "latin1");
    const scripts = names.filter((name) => !name.includes("@")).map((name) => `${directory}/${name}`);
    const dated = scripts.map((path) => ({ path, time: timeOf(path) })).sort((a, b) => b.time - a.time);
    const evicted = dated.slice(MAX_SCRIPTS).map(({ path }) => path);
    const isLeftover = (path: Bytes, script: Bytes): boolean => {
      if (script === this.file) return path !== script && !this.written.has(path);
      return evicted.includes(script) || (!scripts.includes(script) && Date.now() - timeOf(path) > ABANDONED_AFTER_MS);
    };
    for (const name of names.filter((each) => each !== SEAL)) {
      const path = `${directory}/${name}`;
      if (isLeftover(path, `${directory}/${name.split("@")[0]}`)) remove(path);
    }
  }
}
