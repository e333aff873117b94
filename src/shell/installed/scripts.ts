// The scripts that are made from the runtime: the front, tput.sh, what `--shell` prints, and the bridges from old versions.
import { version } from "../../../package.json";
import type { Bytes } from "../../terminfo/bytes";
import { colourChoiceFunction } from "../compile/colour-choice";
import { quote } from "../quote";
import assign from "../runtime/assign.sh" with { type: "text" };
import cache from "../runtime/cache.sh" with { type: "text" };
import call from "../runtime/call.sh" with { type: "text" };
import define from "../runtime/define.sh" with { type: "text" };
import engine from "../runtime/engine.sh" with { type: "text" };
import execute from "../runtime/execute.sh" with { type: "text" };
import fallback from "../runtime/fallback.sh" with { type: "text" };
import front from "../runtime/front.sh" with { type: "text" };
import frontStart from "../runtime/front-start.sh" with { type: "text" };
import helpers from "../runtime/helpers.sh" with { type: "text" };
import interrupt from "../runtime/interrupt.sh" with { type: "text" };
import oldNames from "../runtime/old-names.sh" with { type: "text" };
import otherShells from "../runtime/other-shells.sh" with { type: "text" };
import print from "../runtime/print.sh" with { type: "text" };
import program from "../runtime/program.sh" with { type: "text" };
import prompt from "../runtime/prompt.sh" with { type: "text" };
import release1 from "../runtime/release-1.sh" with { type: "text" };
import release2 from "../runtime/release-2.sh" with { type: "text" };
import scopes from "../runtime/scopes.sh" with { type: "text" };
import serve from "../runtime/serve.sh" with { type: "text" };
import shell from "../runtime/shell.sh" with { type: "text" };
import start from "../runtime/start.sh" with { type: "text" };
import streams from "../runtime/streams.sh" with { type: "text" };
import terminal from "../runtime/terminal.sh" with { type: "text" };
import { join } from "../source";

const GENERATED = "# Generated from src/shell/runtime/, which has the comments.";

/** The version is in each cache file's name, so a shell never loads code that was compiled for another one's runtime. */
const LOADER = [`_tput_version=${version}`, shell, terminal, cache];
const HELPERS = [...LOADER, helpers, interrupt, oldNames];
const REST_OF_HELPERS = [
  serve,
  assign,
  colourChoiceFunction(),
  print,
  prompt,
  fallback,
  execute,
  program,
  streams,
  call,
];

export const BRIDGES = { "0.1": release1, "0.2": release2 };

/** bin/tput. The helpers know it by its second line. */
export function frontScript(): Bytes {
  return `#!/bin/sh\n# bun-tput\n${GENERATED}\n${join(frontStart, ...LOADER, front, engine)}\n`;
}

/** Hands the code to runtime/define.sh, where it has the other words as `$3` and so on. */
function defining(code: readonly Bytes[], ...words: Bytes[]): Bytes {
  return `${join(otherShells, define)}\n_tput_define ${[code.join("\n"), join(scopes), ...words].map(quote).join(" \\\n")}\n`;
}

/** tput.sh. dash and busybox cannot tell where a sourced file is, so its last line is a word for the installer to fill in. */
export function helpersScript(): Bytes {
  const code = [join(...HELPERS, start), "_tput_rest_of_helpers=$3", '_tput_start "$4" || \\:'];
  const heading = "# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash; 'man tput' lists them.";
  return `${heading}\n${GENERATED}\n${defining(code, join(...REST_OF_HELPERS), "")}`;
}

export interface Saved {
  /** The one TERM that the code serves. Undefined if `-T` chose its terminal, and it serves the TERM that loads it. */
  readonly term: Bytes | undefined;
  readonly front: Bytes;
  /** The front may be in a shared temporary directory, where someone else could later put theirs. */
  readonly frontIsUsers: boolean;
}

/** What `--shell` prints: it needs no other file, and for its own terminal no executable either. */
export function savedScript(compiled: Bytes, { term, front, frontIsUsers }: Saved): Bytes {
  const code = [
    join(...HELPERS, ...REST_OF_HELPERS),
    `_tput_beside=${quote(front)}`,
    ...(frontIsUsers ? [`\\[ -O "$_tput_beside" ] || _tput_beside=''`] : []),
    compiled,
    "\\local _tput_term= _tput_terminal=; _tput_read_terminal",
    `case $_tput_term in ${term === undefined ? "*" : quote(term)}) _tput_key=$_tput_terminal:$_tput_id;; esac`,
  ];
  return `# bun-tput's helpers, as 'tput --shell' compiled them.\n${defining(code)}`;
}
