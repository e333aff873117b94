// The three scripts that hold the loader: the front, tput.sh, and what `--shell` prints.
import type { Bytes } from "../terminfo/bytes";
import { type Dialect, quoteFor, quoteRaw } from "./quote";
import basics from "./runtime/basics.sh" with { type: "text" };
import begin from "./runtime/begin.sh" with { type: "text" };
import cache from "./runtime/cache.sh" with { type: "text" };
import capture from "./runtime/capture.sh" with { type: "text" };
import end from "./runtime/end.sh" with { type: "text" };
import engine from "./runtime/engine.sh" with { type: "text" };
import front from "./runtime/front.sh" with { type: "text" };
import frontStart from "./runtime/front-start.sh" with { type: "text" };
import helpers from "./runtime/helpers.sh" with { type: "text" };
import loader from "./runtime/loader.sh" with { type: "text" };
import program from "./runtime/program.sh" with { type: "text" };
import release1 from "./runtime/release-1.sh" with { type: "text" };
import shell from "./runtime/shell.sh" with { type: "text" };
import source from "./runtime/source.sh" with { type: "text" };
import start from "./runtime/start.sh" with { type: "text" };
import zshReread from "./runtime/zsh-reread.sh" with { type: "text" };
import { sourceFor } from "./source";

const GENERATED = "# Generated from src/shell/runtime/, which has the comments.";

const HELPERS = [begin, shell, source, cache, helpers];
const LOADER = [loader, capture, program, basics];

/**
 * zsh defines the functions as sh, so that they ignore the caller's options and aliases. With `posix_builtins` they
 * would fail to put the caller's OPTIND back, and with `sh_glob` a pattern could hold no group.
 */
function asShInZsh(word: Bytes): Bytes {
  return `\\emulate -R sh +o aliases +o posix_builtins +o sh_glob -c ${word}`;
}

/** bin/tput. The helpers know it by its second line. */
export function frontScript(): Bytes {
  return `#!/bin/sh\n# bun-tput\n${GENERATED}\n${sourceFor("sh", [frontStart, shell, source, cache, front, engine])}\n`;
}

/** tput.sh. dash and busybox cannot tell where a sourced file is, so an installer says where it puts this one. */
export function helpersScript(installedAt: Bytes = ""): Bytes {
  return `${[
    "# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash to get",
    "# tput_run, tput_var, tput_prompt, tput_has, tput_print and tput_shadow.",
    GENERATED,
    sourceFor("sh", [zshReread, ...HELPERS, start]),
    `_tput_loader=${quoteRaw(sourceFor("sh", LOADER))}`,
    `_tput_privately _tput_start ${quoteRaw(installedAt)} || \\:`,
    sourceFor("sh", [end]),
  ].join("\n")}\n`;
}

export function release1Bridge(): Bytes {
  return `${sourceFor("sh", [release1])}\n`;
}

export interface Saved {
  /** The one TERM that the code serves. Undefined if `-T` chose its terminal, and it serves the TERM that loads it. */
  readonly term: Bytes | undefined;
  readonly front: Bytes;
  /** The front may be in a shared temporary directory, where someone else could later put theirs. */
  readonly frontIsUsers: boolean;
}

/** zsh may be the one that reads code for sh. */
function forAnyReader(code: Bytes, dialect: Dialect): Bytes {
  if (dialect === "bash") return code;
  if (dialect === "zsh") return asShInZsh(quoteRaw(code));
  return [
    `case \${ZSH_EVAL_CONTEXT+zsh} in zsh) \\typeset -g _tput_code;; esac`,
    `_tput_code=${quoteRaw(code)}`,
    `case \${ZSH_EVAL_CONTEXT+zsh} in zsh) ${asShInZsh('"$_tput_code"')};; *) \\eval "$_tput_code";; esac`,
    "\\unset _tput_code",
  ].join("\n");
}

/** What `--shell` prints: it needs no other file, and for its own terminal no executable either. */
export function savedScript(compiled: Bytes, dialect: Dialect, { term, front, frontIsUsers }: Saved): Bytes {
  const quote = quoteFor(dialect);
  const code = [
    sourceFor(dialect, [...HELPERS, ...LOADER]),
    `_tput_beside=${quote(front)}`,
    ...(frontIsUsers ? [`\\[ -O "$_tput_beside" ] || _tput_beside=''`] : []),
    compiled,
    "_tput_read_terminal",
    `case $_tput_term in ${term === undefined ? "*" : quote(term)}) _tput_key=$_tput_terminal:$_tput_id;; esac`,
    "\\unset _tput_id _tput_term _tput_terminal",
    // The helpers of version 0.1 evaluate this when their cache has gone, and then call this function.
    '_tput_run() { tput_run "$@"; }',
    sourceFor(dialect, [end]),
  ].join("\n");
  return `# bun-tput's helpers, as 'tput --shell ${dialect}' compiled them.\n${forAnyReader(code, dialect)}\n`;
}
