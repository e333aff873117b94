# shellcheck shell=sh
# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash to get tput_run, tput_var,
# tput_prompt, tput_has, tput_print and tput_shadow, compiled for $TERM.
# The backslash before each builtin keeps the caller's aliases out.

# zsh reads this file again as sh. Functions defined that way ignore the caller's options.
case ${ZSH_VERSION:+zsh}${_tput_rereading-} in zsh)
  # shellcheck disable=SC3044
  \typeset -g _tput_rereading=1 _tput_self
  \eval '_tput_self=${${(%):-%x}:A}'
  # shellcheck disable=SC2016
  \emulate -R sh +o aliases -c '. "$_tput_self"'
  \unset _tput_rereading
  \return 0
  ;;
esac

# @part basics
_tput_key='' _tput_compiled_for=/ _tput_program='' _tput_warned='' _tput_term=${TERM-} _tput_dialect=sh
case ${ZSH_VERSION:+zsh}${BASH_VERSION:+bash} in zsh*) _tput_dialect=zsh ;; bash) _tput_dialect=bash ;; esac

# Sets _tput_candidates to every tput on PATH, each followed by a colon.
_tput_search_path() {
  _tput_candidates='' _tput_rest=${PATH-}:
  while \test -n "$_tput_rest"; do
    _tput_value=${_tput_rest%%:*}/tput _tput_rest=${_tput_rest#*:}
    case $_tput_value in /?*/*) ;; *) _tput_value=$PWD/$_tput_value ;; esac
    if \test -x "$_tput_value"; then _tput_candidates=$_tput_candidates$_tput_value:; fi
  done
}
# @part warm

# Whether the path $1 still leads to the file $2, and still has the time of the stamp $3.
_tput_unchanged() {
  # shellcheck disable=SC3013
  \test "$1" -ef "$2" && \test -e "$3" && ! \test "$1" -nt "$3" && ! \test "$1" -ot "$3"
}

# Sources a cache file if it is this user's own. The file sets _tput_loaded last, if it is still right.
_tput_source() {
  _tput_loaded=''
  # shellcheck disable=SC3067
  \test -O "${1%/*}" && \test -O "$1" && \test -f "$1" && \test -r "$1" && IFS='' \read -r _tput_value <"$1" &&
    \test "$_tput_value" = '# bun-tput cache 1' || \return
  # dash would apply set -e inside a file that was cut short, even here.
  case $- in
    *e*) \set +e && \command . "$1"; \set -e ;;
    *) \command . "$1" ;;
  esac 2>/dev/null
  \test -n "$_tput_loaded"
}

# _tput_signature is all that the compiled code depends on, other than files.
_tput_read_cache() {
  _tput_candidates=''
  \test -x "$_tput_expected" || _tput_search_path
  _tput_signature="$_tput_term|${TERMINFO-}|${TERMINFO_DIRS-}|${HOME-}|${PREFIX-}|${TPUT_BUILTIN-}|$_tput_expected|$_tput_candidates"
  case ${XDG_CACHE_HOME-} in /*) _tput_cache=$XDG_CACHE_HOME ;; *) _tput_cache=${HOME:+$HOME/.cache} ;; esac
  case $_tput_term in *[!A-Za-z0-9_.+-]*) _tput_cache='' ;; esac
  _tput_cache=${_tput_cache:+$_tput_cache/bun-tput/$_tput_dialect-${#_tput_signature}-$_tput_term}
  _tput_source "$_tput_cache"
}

case $_tput_dialect in bash) \eval '_tput_self=${BASH_SOURCE[0]-}' ;; sh) _tput_self='' ;; esac
case $_tput_self in '' | /*) ;; *) _tput_self=$PWD/$_tput_self ;; esac
_tput_expected=${_tput_self:+${_tput_self%/*}/../../bin/tput}

# A shell parses only as far as it runs, so a warm start ends here. bash's "dumb" needs a closer look.
if \test "$_tput_term" != dumb && _tput_read_cache; then
  _tput_adopt
  \return 0
fi

# The compiler copies the marked parts of this file into the cache and into what --shell prints.
# Saved copies load newer compiled code, so the names by which each calls the other must stay.
# @part program
_tput_is_name() {
  case ${1-} in '' | [0-9]* | *[!A-Za-z0-9_]* | _tput_*) \return 1 ;; esac
}

# Whether a child process would see the variable $1.
_tput_exported() {
  case $_tput_dialect${BASH_VERSION-} in
    zsh*) \eval '_tput_value=${(tP)1}' ;;
    sh | bash[1-3].* | bash4.[0-3].*) _tput_value=$(if \printenv "$1" >/dev/null 2>&1; then \printf x; fi) ;;
    *) \eval "_tput_value=\${$1@a}" ;;
  esac
  case $_tput_value in *x*) ;; *) \return 1 ;; esac
}

# Where TERM is unset, bash makes one up, which the executable would not see.
_tput_read_term() {
  _tput_term=${TERM-}
  case $_tput_dialect:$_tput_term in bash:dumb) _tput_exported TERM || _tput_term='' ;; esac
}

_tput_try() {
  \test -x "$1" && case $("$1" -V 2>/dev/null </dev/null) in 'bun-tput '*) _tput_program=$1 ;; *) \return 1 ;; esac
}

# Sets _tput_program to this project's executable: the expected one, or else the first on PATH.
_tput_find() {
  if \test -x "$_tput_program" || _tput_try "$_tput_expected"; then \return 0; fi
  _tput_search_path
  while \test -n "$_tput_candidates"; do
    if _tput_try "${_tput_candidates%%:*}"; then \return 0; fi
    _tput_candidates=${_tput_candidates#*:}
  done
  \return 1
}

_tput_report_missing() {
  \test -n "$_tput_warned" || \printf '%s\n' "tput: cannot find bun-tput's executable; put its directory on PATH" >&2
  _tput_warned=1
}

# Runs the executable with the variables that the helpers go by, which may be unexported or read-only.
_tput_exec() (
  \test "${TERM-}" = "$_tput_term" || TERM=$_tput_term
  \export TERM TERMINFO TERMINFO_DIRS HOME PREFIX TPUT_BUILTIN COLORTERM PWD
  \exec "$_tput_program" "$@"
)

# Sets _tput_text to the arguments after the first, with spaces between them whatever IFS is.
_tput_join_text() {
  _tput_text=${2-}
  if \test $# -gt 2; then
    \shift 2
    for _tput_word in "$@"; do _tput_text="$_tput_text $_tput_word"; done
  fi
}

# Makes the call "$@" after loading the code for the terminal as it now is, or does without.
_tput_follow() {
  _tput_read_term
  if _tput_load || \test "$_tput_term" = "$_tput_compiled_for"; then
    _tput_adopt
    "$@"
    \return
  fi
  _tput_key=''
  case $1 in
    tput_has) \return 1 ;;
    tput_print) \shift && _tput_join_text "$@" && \printf '%s\n' "$_tput_text" && \return ;;
    tput_var | tput_prompt) _tput_is_name "${2-}" && \eval "$2=" && \shift ;;
  esac
  case ${2-} in -q | --quiet) ;; *) _tput_report_missing && \return 127 ;; esac
}

# An alias would both garble the definition and hide the function.
tput_shadow() {
  \unalias tput 2>/dev/null || \:
  \eval 'tput() { tput_run "$@"; }'
}
# @part cold

# bash names the link, not the file, when this one was sourced through a link.
_tput_follow_links() {
  _tput_target=$_tput_self
  while \test -L "$_tput_target" && _tput_value=$(\readlink "$_tput_target" 2>/dev/null); do
    case $_tput_value in /*) _tput_target=$_tput_value ;; *) _tput_target=${_tput_target%/*}/$_tput_value ;; esac
  done
  _tput_try "${_tput_target%/*}/../../bin/tput"
}

_tput_compile() {
  _tput_program=''
  { { \test -L "$_tput_self" && _tput_follow_links; } || _tput_find; } &&
    _tput_code=$(_tput_exec --load-helpers -- "$_tput_dialect" "$_tput_program" "$_tput_signature" "$_tput_cache") &&
    \eval "$_tput_code"
}

_tput_load() {
  _tput_read_cache || _tput_compile
}
# @part start

_tput_read_term
if _tput_load; then
  _tput_adopt
else
  for _tput_word in tput_run tput_var tput_prompt tput_has tput_print; do
    \eval "$_tput_word() { _tput_follow $_tput_word \"\$@\"; }"
  done
  _tput_report_missing
fi
