// The three scripts that hold the loader: the front, tput.sh, and what `--shell` prints.
import type { Bytes } from "../terminfo/bytes";
import { compact } from "./compact";
import { type Dialect, quoteFor, quoteRaw } from "./quote";
import basics from "./runtime/basics.sh" with { type: "text" };
import begin from "./runtime/begin.sh" with { type: "text" };
import cache from "./runtime/cache.sh" with { type: "text" };
import end from "./runtime/end.sh" with { type: "text" };
import engine from "./runtime/engine.sh" with { type: "text" };
import front from "./runtime/front.sh" with { type: "text" };
import frontStart from "./runtime/front-start.sh" with { type: "text" };
import loader from "./runtime/loader.sh" with { type: "text" };
import program from "./runtime/program.sh" with { type: "text" };
import release1 from "./runtime/release-1.sh" with { type: "text" };
import shell from "./runtime/shell.sh" with { type: "text" };
import start from "./runtime/start.sh" with { type: "text" };
import zshReread from "./runtime/zsh-reread.sh" with { type: "text" };

const GENERATED = "# Generated from src/shell/runtime/, which has the comments.";
const LOADER = [begin, shell, cache, loader, program, basics];

/** bin/tput. The helpers know it by its second line. */
export function frontScript(): Bytes {
  return `#!/bin/sh\n# bun-tput\n${GENERATED}\n${compact(frontStart, shell, cache, front, engine)}\n`;
}

/** tput.sh. dash and busybox cannot tell where a sourced file is, so an installer says where it puts this one. */
export function helpersScript(installedAt: Bytes = ""): Bytes {
  return `${[
    "# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash to get",
    "# tput_run, tput_var, tput_prompt, tput_has, tput_print and tput_shadow.",
    GENERATED,
    compact(zshReread, ...LOADER, start),
    `_tput_privately _tput_start ${quoteRaw(installedAt)} || \\:`,
    compact(end),
  ].join("\n")}\n`;
}

export function release1Bridge(): Bytes {
  return `${compact(release1)}\n`;
}

export interface Saved {
  /** The one TERM that the code serves. Undefined if `-T` chose its terminal, and it serves the TERM that loads it. */
  readonly term: Bytes | undefined;
  readonly front: Bytes;
  /** The front may be in a shared temporary directory, where someone else could later put theirs. */
  readonly frontIsUsers: boolean;
}

/** zsh must define the functions as sh (see zsh-reread.sh), and it may be the one that reads code for sh too. */
function forAnyReader(code: Bytes, dialect: Dialect): Bytes {
  const asSh = (word: Bytes): Bytes => `\\emulate -R sh +o aliases +o posix_builtins -c ${word}`;
  if (dialect === "bash") return code;
  if (dialect === "zsh") return asSh(quoteRaw(code));
  return [
    `case \${ZSH_EVAL_CONTEXT+zsh} in zsh) \\typeset -g _tput_code;; esac`,
    `_tput_code=${quoteRaw(code)}`,
    `case \${ZSH_EVAL_CONTEXT+zsh} in zsh) ${asSh('"$_tput_code"')};; *) \\eval "$_tput_code";; esac`,
    "\\unset _tput_code",
  ].join("\n");
}

/** What `--shell` prints: it needs no other file, and for its own terminal no executable either. */
export function savedScript(compiled: Bytes, dialect: Dialect, { term, front, frontIsUsers }: Saved): Bytes {
  const quote = quoteFor(dialect);
  const code = [
    compact(...LOADER),
    `_tput_beside=${quote(front)}`,
    ...(frontIsUsers ? [`\\[ -O "$_tput_beside" ] || _tput_beside=''`] : []),
    "_tput_search _tput_is_front || \\:",
    compiled,
    "_tput_read_terminal",
    `case $_tput_term in ${term === undefined ? "*" : quote(term)}) _tput_use whole;; esac`,
    "\\unset _tput_id _tput_term _tput_terminal",
    // The helpers of version 0.1 evaluate this when their cache has gone, and then call this function.
    '_tput_run() { tput_run "$@"; }',
    compact(end),
  ].join("\n");
  return `# bun-tput's helpers, as 'tput --shell ${dialect}' compiled them.\n${forAnyReader(code, dialect)}\n`;
}
