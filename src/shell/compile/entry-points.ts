// The helpers that scripts call most, written for one entry. A function call is most of the cost in zsh and much of it
// in bash, so there the busiest capabilities are answered in the helper's own body.
import type { Bytes } from "../../terminfo/bytes";
import { type Dialect, quoteFor } from "../quote";
import { define, FAIL, ID, own } from "./namespace";
import { COLLECT, type Sink, USUAL, type UsualCalls } from "./usual";

/** bash copies the body on each call, so every arm slows all the others. In dash a call costs less than an arm. */
const ANSWERED_IN_PLACE: Record<Dialect, readonly string[]> = {
  bash: USUAL.slice(0, USUAL.indexOf("cols")),
  zsh: USUAL.slice(0, USUAL.indexOf("cols")),
  sh: [],
};

/** Code for sh may be read by any shell. */
function builtin(dialect: Dialect): string {
  return dialect === "sh" ? '"$_tput_builtin"' : "\\builtin";
}

/** Runs `code` if the environment is still the one that this entry was loaded for, and otherwise fails. */
function ifCurrent(code: Bytes): Bytes {
  const terminal = "${TERM-}:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}";
  return `case ${terminal}:${ID} in "\${_tput_usual_key-}") ${code};; *) ${FAIL};; esac`;
}

export class EntryPoints {
  private readonly calls: UsualCalls;
  private readonly dialect: Dialect;
  private readonly print: Sink;

  constructor(calls: UsualCalls, dialect: Dialect) {
    this.calls = calls;
    this.dialect = dialect;
    this.print = (word) => `${builtin(dialect)} printf %s ${word}`;
  }

  /** Defines `tput_run`. */
  run(): Bytes[] {
    const arms = this.dialect === "bash" ? this.calls.strings(ANSWERED_IN_PLACE.bash, this.print) : [];
    const apart = arms.flatMap(({ name, parameters, code }) => (parameters ? define(own(`print_${name}`), code) : []));
    return [...apart, define("tput_run", `${this.printing()} || _tput_call tput_run "$@" || \\return "$?"`)];
  }

  /** Defines `shadow`, which defines `tput`. */
  shadow(): Bytes {
    const tput = define("tput", `${this.printing()} || "\${_tput_caller-command}" tput "$@" || \\return "$?"`);
    return define(own("shadow"), `_tput_define_shadow ${quoteFor(this.dialect)(tput)}`);
  }

  /** Defines `tput_var`. */
  variable(): Bytes {
    const assign = {
      bash: '\\builtin printf -v "$_tput_name" %s "$_tput_out"',
      zsh: '\\eval "$_tput_name=\\$_tput_out"',
      sh: '_tput_assign "$_tput_name" "$_tput_out"',
    };
    const collecting = ifCurrent(this.dispatch(COLLECT, "", `${own("usual")} "$@"`));
    return define(
      "tput_var",
      `case \${1-} in ''|[0-9]*|*[!A-Za-z0-9_]*|_tput_*) _tput_assign '' '' || \\return "$?";; esac`,
      `\\local _tput_name="$1" _tput_out= _tput_ending=; \\shift`,
      `if ${collecting}; then ${assign[this.dialect]}; else _tput_call tput_var "$_tput_name" "$@"; fi || \\return "$?"`,
    );
  }

  private printing(): Bytes {
    const locals = `\\local _tput_out= _tput_ending=${quoteFor(this.dialect)("\n")}`;
    const usual = `${locals}; ${own("usual")} "$@" && ${this.print('"$_tput_out"')}`;
    return ifCurrent(this.dispatch(this.print, "print_", usual));
  }

  /** In bash an arm with parameters calls the function whose name starts with `prefix`. */
  private dispatch(sink: Sink, prefix: string, otherwise: Bytes): Bytes {
    const arms = this.calls.strings(ANSWERED_IN_PLACE[this.dialect], sink).map(({ name, parameters, code }) => {
      const apart = this.dialect === "bash" && parameters > 0;
      return `${parameters + 1}${name}) ${apart ? `${own(prefix + name)} "$@"` : code};;`;
    });
    return arms.length === 0 ? otherwise : [`case $#\${1-} in`, ...arms, `*) ${otherwise};; esac`].join("\n");
  }
}
