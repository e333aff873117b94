# Looks for another tput, runs it, and captures its result.
# Reads _tput_beside, _tput_term and PATH. Sets _tput_program, _tput_value, _tput_out and _tput_status.

# Sets _tput_program to the first that passes the test $1: the tput beside this file, then each one on PATH.
_tput_search() {
  \local _tput_next="$_tput_beside" _tput_rest="${PATH-}:"
  until "$1" "$_tput_next"; do
    [ -n "$_tput_rest" ] || \return 1
    _tput_next=${_tput_rest%%:*}/tput _tput_rest=${_tput_rest#*:}
    case $_tput_next in /?*/*) ;; *) _tput_next=${PWD-}/$_tput_next ;; esac # not portable
  done
  _tput_program=$_tput_next
}

# Replaces a subshell with it, and gives it the variables that the helpers go by, which may be unexported or read-only.
_tput_become_program() {
  [ "${TERM-}" = "$_tput_term" ] || TERM=$_tput_term
  [ -z "$_tput_locale" ] || LC_ALL=${_tput_locale#=} # not portable
  \export TERM TERMINFO TERMINFO_DIRS
  \export HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME COLORTERM INSIDE_EMACS LANG LC_CTYPE LC_ALL # not portable
  \exec "$_tput_program" "$@"
}

_tput_execute() (_tput_become_program "$@")

# Runs "$@", and sets _tput_out and _tput_status. A variable cannot hold NUL, and bash's warning of that is dropped.
_tput_ask() {
  # zsh may give a failing status to a $(...) that was stopped on its way, so that counts only if the mark is missing.
  _tput_capture _tput_run_marked "$@" 4>&2 2>/dev/null ||
    case ${_tput_value##*x} in '' | *[!0-9]* | "$_tput_value") _tput_value=x$? ;; esac
  _tput_status=${_tput_value##*x} _tput_out=${_tput_value%x*}
}

# The x keeps a final newline.
_tput_run_marked() {
  if "$@" 2>&4 4>&-; then _tput_write x0; else _tput_write "x$?"; fi
}
