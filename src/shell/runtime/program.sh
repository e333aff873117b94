# Finds and runs this project's tput for the helpers, and never the system's by mistake.
# Reads _tput_term and PATH. Sets _tput_program, _tput_self, _tput_beside, _tput_value, _tput_out and _tput_status.

# Whether $1 is the front, which its second line tells without a process.
_tput_is_front() {
  \local _tput_line=''
  [ -f "$1" ] && [ -x "$1" ] && {
    IFS='' "$_tput_builtin" read -r _tput_line && IFS='' "$_tput_builtin" read -r _tput_line
  } 2>/dev/null <"$1" && [ "$_tput_line" = '# bun-tput' ]
}

# Whether $1 leads to the front, as a version manager's wrapper does.
_tput_says_it_is_ours() {
  \local _tput_value=''
  [ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null && [ "${_tput_value%% *}" = bun-tput ]
}

# Sets _tput_program to the first that passes the test $1: the tput beside this file, then each one on PATH.
_tput_search() {
  \local _tput_next="$_tput_beside" _tput_rest="${PATH-}:"
  until "$1" "$_tput_next"; do
    [ -n "$_tput_rest" ] || \return 1
    _tput_next=${_tput_rest%%:*}/tput _tput_rest=${_tput_rest#*:}
    case $_tput_next in /?*/*) ;; *) _tput_next=${PWD-}/$_tput_next ;; esac
  done
  _tput_program=$_tput_next
}

_tput_search_everywhere() {
  \local _tput_value=''
  # bash names the link, not the file, when this one was sourced through a link.
  while [ -L "$_tput_self" ] && _tput_capture \command -p readlink "$_tput_self" 2>/dev/null; do
    case $_tput_value in /*) _tput_self=$_tput_value ;; *) _tput_self=${_tput_self%/*}/$_tput_value ;; esac
    _tput_beside=${_tput_self%/*}/../../bin/tput
  done
  _tput_search _tput_is_front || _tput_search _tput_says_it_is_ours
}

_tput_find_program() {
  [ -x "$_tput_program" ] || _tput_privately _tput_search_everywhere
}

# Replaces a subshell with it, and gives it the variables that the helpers go by, which may be unexported or read-only.
_tput_become_program() {
  [ "${TERM-}" = "$_tput_term" ] || TERM=$_tput_term
  \export TERM TERMINFO TERMINFO_DIRS HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME COLORTERM INSIDE_EMACS
  \export LANG LC_CTYPE LC_ALL
  \exec "$_tput_program" "$@"
}

_tput_execute() (_tput_become_program "$@")

# Runs it, and sets _tput_out and _tput_status. A variable cannot hold NUL, and bash's warning of that is dropped.
_tput_ask_program() {
  # zsh may give a failing status to a $(...) that was stopped on its way, so that counts only if the mark is missing.
  _tput_capture _tput_execute_marked "$@" 4>&2 2>/dev/null ||
    case $_tput_value in *x[0-9] | *x[0-9][0-9] | *x[0-9][0-9][0-9]) ;; *) _tput_value=x$? ;; esac
  _tput_status=${_tput_value##*x} _tput_out=${_tput_value%x*}
}

# The x keeps a final newline.
_tput_execute_marked() {
  if _tput_execute "$@" 2>&4 4>&-; then "$_tput_builtin" printf x0; else "$_tput_builtin" printf x%s "$?"; fi
}
