// The text of the cache's files. The main one starts with the tests that say whether it is still true.
import { realpathSync, statSync } from "node:fs";
import { type Bytes, toBuffer } from "../terminfo/bytes";
import { variable } from "../tty/environment";
import { system } from "../tty/system";
import type { CompiledTerminal } from "./compile/terminal";
import { type Dialect, type Quote, quoteFor } from "./quote";
import { testCommand } from "./source";

/** 1990, in nanoseconds. */
const MADE_UP_TIMES_END = 631_152_000n * 1_000_000_000n;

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
  /** `_tput_terminal`, as the shell has it. */
  readonly terminal: Bytes;
  readonly front: Bytes;
  /** The front and the engine. */
  readonly program: readonly Dependency[];
  /** Where the entry was looked for. */
  readonly entries: readonly Dependency[];
  /** Makes an empty file with this time beside the main one, and gives what its name adds to that one's. */
  readonly stamp: (time: bigint) => string;
}

/** All that the code depends on, other than files. */
export function signatureOf(terminal: Bytes): Bytes {
  return `${terminal}:${variable("HOME") ?? ""}:${variable("PREFIX") ?? ""}`;
}

/** Every test costs the front about a hundredth of its time, so there are no more than it takes. */
class Tests {
  private readonly quote: Quote;
  private readonly stamp: Conditions["stamp"];

  constructor(quote: Quote, stamp: Conditions["stamp"]) {
    this.quote = quote;
    this.stamp = stamp;
  }

  /** The newer file must have its time exactly. An install replaces both, so the other must only not be newer. */
  program(files: readonly Dependency[]): Bytes[] {
    const timeOf = ({ file }: Dependency): bigint => file?.time ?? 0n;
    const [newest, ...others] = files.toSorted((a, b) => Number(timeOf(b) - timeOf(a))) as [
      Dependency,
      ...Dependency[],
    ];
    const stamp = this.stampOf(timeOf(newest));
    return [...this.sameTime(newest.path, stamp), ...others.map(({ path }) => `! ${this.quote(path)} -nt ${stamp}`)];
  }

  entry({ path, file }: Dependency): Bytes[] {
    const word = this.quote(path);
    if (!file) return [`! -e ${word}`];
    // Some package managers give every file the same early time, so there a link's target tells the versions apart.
    const mayMove = !path.startsWith("/") || (file.realPath !== path && file.time < MADE_UP_TIMES_END);
    return [
      ...(file.readable ? [`-r ${word}`] : [`-e ${word}`, `! -r ${word}`]),
      ...(mayMove ? [`${word} -ef ${this.quote(file.realPath)}`] : []),
      ...this.sameTime(path, this.stampOf(file.time)),
    ];
  }

  private stampOf(time: bigint): Bytes {
    return `"$1${this.stamp(time)}"`;
  }

  /** A shell can compare two files' times, but cannot read one. */
  private sameTime(path: Bytes, stamp: Bytes): Bytes[] {
    return [`-e ${stamp}`, `! ${this.quote(path)} -nt ${stamp}`, `! ${this.quote(path)} -ot ${stamp}`];
  }
}

/** Braces keep a shell from running any of a text that was cut short. */
export function pieceText(code: Bytes, id: string): Bytes {
  return `{ ${code}\n_tput_id=${id}; }\n`;
}

/** It is sourced with its own path as `$1`. The front reads no further than the tests. */
export function mainText({ id, main }: CompiledTerminal, conditions: Conditions, dialect: Dialect): Bytes {
  const quote = quoteFor(dialect);
  const tests = new Tests(quote, conditions.stamp);
  const all = new Set([
    `"$_tput_terminal:\${HOME-}:\${PREFIX-}" = ${quote(signatureOf(conditions.terminal))}`,
    // Helpers that have found no front take any install's code.
    '"${_tput_program:-$_tput_front}" -ef "$_tput_front"',
    ...tests.program(conditions.program),
    ...conditions.entries.flatMap((each) => tests.entry(each)),
  ]);
  const guard = [...all].map((condition) => testCommand(dialect, condition)).join("&&");
  return [
    `{ _tput_front=${quote(conditions.front)}; ${guard} || { _tput_front=; \\return 1; }`,
    `_tput_${id}_file=$1; case $_tput_for_front in 1) _tput_id=${id}; \\return 0;; esac; }`,
    pieceText(main, id),
  ].join("\n");
}
