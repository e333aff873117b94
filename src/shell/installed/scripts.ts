// The installed build's scripts: the front, tput.sh, and what `--shell` prints.
import { version } from "../../../package.json";
import type { Bytes } from "../../terminfo/bytes";
import { otherShellsGuard } from "../compile/other-shells";
import { READ_TERMINAL } from "../compile/usual";
import * as core from "../lib/core/files";
import { sharedIn } from "../library";
import { PARTS } from "../portable/parts";
import { quote } from "../quote";
import { assignments, join } from "../source";
import * as own from "./files";

const GENERATED = "# Generated from src/shell/, which has the comments.";

/** The version is in each cache file's name, so a shell never loads code that was compiled for another one's helpers. */
const LOADER = [`_tput_version=${version}`, ...sharedIn("loader"), READ_TERMINAL, own.cache];

/** What the usual calls need. `oldNames` is what earlier versions call. */
function firstHelpers(oldNames: string): Bytes {
  const code = join(...LOADER, own.state, ...sharedIn("first"), own.shortcuts, own.interrupt, oldNames);
  return `${code}\n${assignments({ newline: "\n" })}`;
}

/** call.sh comes last, since a trap may call a helper as soon as that is defined. */
function restOfHelpers(): Bytes {
  return join(...sharedIn("rest"), own.styles, own.fallback, own.program, own.serve, ...sharedIn("call"));
}

/** bin/tput, unless the native front takes that place. The helpers know it by its second line. */
export function frontScript(): Bytes {
  return `#!/bin/sh\n# bun-tput\n${GENERATED}\n${join(own.frontStart, ...LOADER, own.front, own.engine)}\n`;
}

/** Hands the code to define.sh, with any other words after it. `rest` is assigned, since a shell copies an argument often. */
function defining(code: readonly Bytes[], rest: Bytes, ...words: Bytes[]): Bytes {
  const guard = otherShellsGuard(PARTS.flatMap(({ helpers }) => helpers));
  const start = join(guard, core.options, core.aliases, own.define);
  const operands = [code.join("\n"), join(...sharedIn("hosted")), ...words].map(quote);
  const call = `_tput_define ${operands.join(" \\\n")}`;
  return `${[start, assignments({ rest_of_helpers: rest }), join(core.nestedWarning), call].join("\n")}\n`;
}

/** tput.sh. dash and busybox cannot tell where a sourced file is, so its last line is a word for the installer to fill in. */
export function helpersScript(oldNames: string): Bytes {
  const code = [firstHelpers(oldNames), join(own.start)];
  const heading = "# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash; 'man tput' lists them.";
  return `${heading}\n${GENERATED}\n${defining(code, restOfHelpers(), "")}`;
}

export interface Saved {
  /** The one TERM that the code serves. Undefined if `-T` chose its terminal, and it serves the TERM that loads it. */
  readonly term: Bytes | undefined;
  readonly front: Bytes;
  /** The front may be in a shared temporary directory, where someone else could later put theirs. */
  readonly frontIsUsers: boolean;
  readonly oldNames: string;
}

/** What `--shell` prints: it needs no other file, and for its own terminal no executable either. */
export function savedScript(compiled: Bytes, { term, front, frontIsUsers, oldNames }: Saved): Bytes {
  const code = [
    firstHelpers(oldNames),
    restOfHelpers(),
    `_tput_beside=${quote(front)}`,
    ...(frontIsUsers ? [`[ -O "$_tput_beside" ] || _tput_beside=''`] : []),
    compiled,
    "local _tput_term= _tput_terminal=; _tput_read_terminal",
    `case $_tput_term in ${term === undefined ? "*" : quote(term)}) _tput_key=$_tput_terminal:$_tput_id;; esac`,
  ];
  return `# bun-tput's helpers, as 'tput --shell' compiled them.\n${defining(code, "")}`;
}
