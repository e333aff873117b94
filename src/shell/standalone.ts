import type { Bytes } from "../terminfo/bytes";
import { type Dialect, quoteFor, quoteRaw } from "./quote";
import { type Helpers, wholeCode } from "./script";
import { SOURCE } from "./source";

export interface Standalone {
  readonly term: Bytes;
  /** The code serves whatever TERM is when it is loaded, because `-T` chose its terminal. */
  readonly pinned: boolean;
  readonly program: Bytes;
  /** The program may be in a shared temporary directory, where someone else could later put theirs. */
  readonly programIsUsers: boolean;
}

/** zsh must define the functions as sh, and it may be the one that reads code for sh too. */
function forAnyReader(code: Bytes, dialect: Dialect): Bytes {
  const asSh = (word: Bytes): Bytes => `\\emulate -R sh +o aliases -c ${word}`;
  if (dialect === "bash") return code;
  if (dialect === "zsh") return asSh(quoteRaw(code));
  return [
    `\\test -z "\${ZSH_VERSION-}" || \\typeset -g _tput_code`,
    `_tput_code=${quoteRaw(code)}`,
    `case \${ZSH_VERSION-} in '') \\eval "$_tput_code";; *) ${asSh('"$_tput_code"')};; esac`,
  ].join("\n");
}

/** What `--shell` prints: needs no other file, and for its own terminal no executable either. */
export function standaloneScript(helpers: Helpers, dialect: Dialect, standalone: Standalone): Bytes {
  const quote = quoteFor(dialect);
  const code = [
    SOURCE.basics,
    `_tput_expected=${quote(standalone.program)}`,
    ...(standalone.programIsUsers ? [`\\test -O "$_tput_expected" || _tput_expected=''`] : []),
    '_tput_load() { _tput_find && _tput_code=$(_tput_exec --shell "$_tput_dialect") && \\eval "$_tput_code"; }',
    wholeCode(helpers),
    standalone.pinned ? "_tput_adopt" : `case \${TERM-} in ${quote(standalone.term)}) _tput_adopt;; esac`,
  ].join("\n");
  return `# bun-tput's helpers, as 'tput --shell ${dialect}' compiled them.\n${forAnyReader(code, dialect)}\n`;
}
