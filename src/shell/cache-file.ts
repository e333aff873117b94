// The text of a cache file: the tests that say whether it is still true, then the compiled code.
import { realpathSync, statSync } from "node:fs";
import { type Bytes, toBuffer } from "../terminfo/bytes";
import { system } from "../tty/system";
import { type CompiledTerminal, PARTS } from "./compile/entry";
import type { Quote } from "./quote";

/** A path that the compiled code depends on, as it was. */
export interface Dependency {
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
export function observe(path: Bytes): Dependency {
  const time = statOf(path)?.mtimeNs;
  if (time !== undefined) {
    return { path, file: { realPath: realpathSync(toBuffer(path), "latin1"), time, readable: isReadable(path) } };
  }
  const folder = path.slice(0, path.lastIndexOf("/"));
  const place = folder.slice(0, folder.lastIndexOf("/"));
  return { path: place && !statOf(place) ? place : path, file: undefined };
}

export interface Conditions {
  readonly signature: Bytes;
  readonly front: Bytes;
  readonly dependencies: readonly Dependency[];
  /** The path of the empty file that has this time. */
  readonly stampFor: (time: bigint) => Bytes;
}

function testsOf({ path, file }: Dependency, { stampFor }: Conditions, quote: Quote): Bytes[] {
  if (!file) return [`\\[ ! -e ${quote(path)} ]`];
  return [
    ...(file.realPath === path ? [] : [`\\[ ${quote(path)} -ef ${quote(file.realPath)} ]`]),
    ...(file.readable ? [`\\[ -r ${quote(path)} ]`] : [`\\[ -e ${quote(path)} ]`, `\\[ ! -r ${quote(path)} ]`]),
    `_tput_is_as_old ${quote(path)} ${quote(stampFor(file.time))}`,
  ];
}

/** Braces keep a shell from running any of a part that was cut short. Each part can be the last that it reads. */
export function cacheText({ id, parts }: CompiledTerminal, conditions: Conditions, quote: Quote): Bytes {
  const front = quote(conditions.front);
  const tests = new Set([
    `\\[ "$_tput_signature" = ${quote(conditions.signature)} ]`,
    // Helpers that have not found a front take any install's code.
    `{ \\[ "$_tput_program" -ef ${front} ] || \\[ -z "$_tput_program" ]; }`,
    ...conditions.dependencies.flatMap((dependency) => testsOf(dependency, conditions, quote)),
  ]);
  const guard = [...tests].join(" &&\n");
  const body = PARTS.map(
    (part) => `{\n${parts[part]}\ncase $_tput_part in ${part}) _tput_id=${id}; \\return 0;; esac\n}`,
  );
  return [`{ ${guard} || \\return 1; _tput_front=${front}; }`, ...body, ""].join("\n");
}
