// The helpers that scripts call most, written for one entry. Each answers the busiest calls in the way that is
// cheapest in its shell, then tries `usual`, and leaves the rest to `_tput_call`.
import type { Bytes } from "../../terminfo/bytes";
import { type Dialect, type Quote, quoteFor } from "../quote";
import { type Dispatch, dispatcherFor } from "./dispatch";
import { define, FAIL, ID, own, standIn } from "./namespace";
import type { UsualCalls } from "./usual";

const TERMINAL = `\${TERM-}:\${TERMINFO-}:\${TERMINFO_DIRS-}:\${TPUT_BUILTIN-}:${ID}`;
const NOT_A_NAME = "''|[0-9]*|*[!A-Za-z0-9_]*|_tput_*";

function definitions(bodies: Dispatch["later"]): Bytes[] {
  return Object.entries(bodies).map(([name, body]) => define(own(name), body));
}

export class EntryPoints {
  private readonly dialect: Dialect;
  private readonly quote: Quote;
  private readonly printing: Dispatch;
  private readonly assigning: Dispatch;

  constructor(calls: UsualCalls, dialect: Dialect) {
    this.dialect = dialect;
    this.quote = quoteFor(dialect);
    // Code for sh may be read by any shell.
    const builtin = dialect === "sh" ? '"$_tput_builtin"' : "\\builtin";
    const print = (word: Bytes): Bytes => `${builtin} printf %s ${word}`;
    // Only a checked name and the compiler's own code are evaluated. runtime/helpers.sh explains the prefix.
    const evaluate = dialect === "zsh" ? "\\eval" : '${_tput_shields:+"command"} eval';
    const assign = (word: Bytes): Bytes => `${evaluate} "$1="${this.quote(word)}`;
    const collect = (end: Bytes, words: Bytes): Bytes => `\\local _tput_out= _tput_end=${end}; ${words}`;
    const dispatch = dispatcherFor(dialect);
    this.printing = dispatch(calls, {
      prefix: "P",
      sink: print,
      skipped: 0,
      otherwise: collect(this.quote("\n"), `${own("usual")} "$@" && ${print('"$_tput_out"')}`),
    });
    this.assigning = dispatch(calls, {
      prefix: "V",
      sink: assign,
      skipped: 1,
      otherwise: collect("", `${own("after_name")} "$@" && ${assign("$_tput_out")}`),
    });
  }

  /** Defines `tput_run`. */
  run(): Bytes[] {
    const { code, functions, later } = this.printing;
    const standIns = Object.keys(later).map((name) => standIn(own(name), "usual"));
    return [...functions, ...standIns, this.helper("tput_run", this.ifCurrent(code), "_tput_call")];
  }

  /** What `tput_run` loads along with `usual`. */
  lessBusy(): Bytes[] {
    return definitions(this.printing.later);
  }

  /** Defines `shadow`, which defines `tput`. */
  shadow(): Bytes {
    const tput = this.helper("tput", this.ifCurrent(this.printing.code), "${_tput_caller-command}");
    // What a subshell loads is lost when it ends, and such a script says $(tput cols) or $(tput civis) again and again.
    const preloads = ["usual", "size"].map((piece) => `\\[ -z "\${${own("file")}-}" ] || ${own("load")} ${piece} \\:`);
    return define(own("shadow"), ...preloads, `_tput_define_shadow ${this.quote(tput)}`);
  }

  /** Defines `variable`, which defines `tput_var`. */
  variable(): Bytes[] {
    const { code, functions, later } = this.assigning;
    // zsh keeps only a pattern that has no quotes, and a trap can spoil one that it does not keep.
    const body =
      this.dialect === "zsh"
        ? this.ifCurrent(code, " && $1 = [A-Za-z_]* && $1 != (*[!A-Za-z0-9_]*|_tput_*)")
        : this.ifCurrent(`case \${1-} in ${NOT_A_NAME}) ${FAIL};; *) ${code};; esac`);
    return [
      ...functions,
      ...definitions(later),
      define(own("after_name"), `\\shift; ${own("usual")} "$@"`),
      define(own("variable"), this.helper("tput_var", body, "_tput_call"), `_tput_var_id=${ID}`),
    ];
  }

  /** runtime/zsh-traps.sh explains `_tput_busy`. */
  private helper(name: string, quickly: Bytes, caller: string): Bytes {
    const call = this.dialect === "bash" ? caller : `\${_tput_busy:-${caller}}`;
    return define(name, `${quickly} || ${call.includes("$") ? `"${call}"` : call} ${name} "$@" || \\return "$?"`);
  }

  /** Runs `code` if the environment is still the one that this entry was loaded for, and otherwise fails. */
  private ifCurrent(code: Bytes, more = ""): Bytes {
    if (this.dialect === "zsh") return `[[ -z $_tput_busy && ${TERMINAL} = "$_tput_key"${more} ]] && ${code}`;
    return `case ${TERMINAL} in "\${_tput_key-}") ${code};; *) ${FAIL};; esac`;
  }
}
