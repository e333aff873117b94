// The text of the cache's files. The main one starts with the tests that say whether it is still true.
import { realpathSync, statSync } from "node:fs";
import { type Bytes, toBuffer } from "../../terminfo/bytes";
import { variable } from "../../tty/environment";
import { system } from "../../tty/system";
import { quote } from "../quote";
import type { CompiledTerminal } from "./terminal";

/** 1990, in nanoseconds. */
const MADE_UP_TIMES_END = 631_152_000n * 1_000_000_000n;

/** OSTree gives every file the time 0 and keeps its path. An upgrade takes effect at the next boot, which remakes this. */
const OSTREE_BOOT = "/run/ostree-booted";

/** A path that the compiled code depends on, as it was. */
interface Dependency {
  readonly path: Bytes;
  readonly file: { readonly realPath: Bytes; readonly time: bigint; readonly readable: boolean } | undefined;
}

function statOf(path: Bytes) {
  try {
    return statSync(toBuffer(path), { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isReadable(path: Bytes): boolean {
  const fd = system.open(path);
  if (fd >= 0) system.close(fd);
  return fd >= 0;
}

/** For a file that is not there, gives its database directory if that is missing too, so that one test covers several files. */
function observe(path: Bytes): Dependency {
  const time = statOf(path)?.mtimeNs;
  if (time !== undefined) {
    return { path, file: { realPath: realpathSync(toBuffer(path), "latin1"), time, readable: isReadable(path) } };
  }
  const folder = path.slice(0, path.lastIndexOf("/"));
  const place = folder.slice(0, folder.lastIndexOf("/"));
  return { path: place && !statOf(place) ? place : path, file: undefined };
}

/** Makes an empty file with this time beside the main one, and gives what its name adds to that one's. */
type Stamp = (time: bigint) => string;

/** All that the code depends on, other than files. `terminal` is `_tput_terminal`, as the shell has it. */
export function signatureOf(terminal: Bytes): Bytes {
  return `${terminal}:${variable("HOME") ?? ""}:${variable("PREFIX") ?? ""}`;
}

/** A shell can compare two files' times, but cannot read one. */
function sameTime(path: Bytes, stamp: Bytes): Bytes[] {
  return [`-e ${stamp}`, `! ${quote(path)} -nt ${stamp}`, `! ${quote(path)} -ot ${stamp}`];
}

/** The newer file must have its time exactly. An install replaces both, so the other must only not be newer. */
function programTests(files: readonly Dependency[], stamp: Stamp): Bytes[] {
  const timeOf = ({ file }: Dependency): bigint => file?.time ?? 0n;
  const [newer, older] = files.toSorted((a, b) => Number(timeOf(b) - timeOf(a))) as [Dependency, Dependency];
  const word = `"$1${stamp(timeOf(newer))}"`;
  return [...sameTime(newer.path, word), `! ${quote(older.path)} -nt ${word}`];
}

function entryTests({ path, file }: Dependency, stamp: Stamp): Bytes[] {
  const word = quote(path);
  if (!file) return [`! -e ${word}`];
  // Some package managers give every file the same early time, so there a link's target tells the versions apart.
  const mayMove = !path.startsWith("/") || (file.realPath !== path && file.time < MADE_UP_TIMES_END);
  return [
    ...(file.readable ? [`-r ${word}`] : [`-e ${word}`, `! -r ${word}`]),
    ...(mayMove ? [`${word} -ef ${quote(file.realPath)}`] : []),
    ...sameTime(path, `"$1${stamp(file.time)}"`),
  ];
}

/**
 * The main file's first line, which returns unless the code is for this call and still true. `$1` is the file's path,
 * `own` are the front and the engine, and `entries` the places where the entry was looked for. Each test costs the
 * front about a hundredth of its time.
 */
export function guardText(
  terminal: Bytes,
  own: readonly [Bytes, Bytes],
  entries: readonly Bytes[],
  stamp: Stamp,
): Bytes {
  const program = own.map(observe);
  const files = entries.map(observe);
  if ([...files, ...program].some(({ file }) => file?.time === 0n)) files.push(observe(OSTREE_BOOT));
  const tests = new Set([
    `"$_tput_terminal:\${HOME-}:\${PREFIX-}" = ${quote(signatureOf(terminal))}`,
    ...programTests(program, stamp),
    ...files.flatMap((each) => entryTests(each, stamp)),
  ]);
  // Helpers that have found no front take any install's code. The package has its front under a second name too.
  const isFront = (path: Bytes): Bytes => `\\[ "$_tput_program" -ef ${quote(path)} ]`;
  const isOurs = `case $_tput_program in ?*) ${isFront(own[0])}||${isFront(`${own[0]}.bin`)};; esac`;
  return `${[isOurs, ...[...tests].map((test) => `\\[ ${test} ]`)].join("&&")} || \\return 1\n`;
}

/** Braces keep a shell from running any of a text that was cut short. */
export function pieceText(code: Bytes): Bytes {
  return `{ ${code}\n_tput_complete=1; }\n`;
}

export function mainText(guard: Bytes, { id, main }: CompiledTerminal): Bytes {
  return guard + pieceText(`${main} _tput_file=$1@${id}-`);
}
