# Finds this project's tput, and never the system's by mistake, and runs it.

# Sets _tput_program. Fails if there is none.
_tput_find_program() {
  [ -x "$_tput_program" ] || _tput_privately _tput_search_everywhere
}

_tput_search_everywhere() {
  local _tput_value=''
  # bash names the link, not the file, when this one was sourced through a link.
  while [ -L "$_tput_self" ] && _tput_capture command -p readlink "$_tput_self" 2>/dev/null; do
    case $_tput_value in
      /*) _tput_self=$_tput_value ;;
      *) _tput_self=${_tput_self%/*}/$_tput_value ;;
    esac
    _tput_beside=${_tput_self%/*}/../../bin/tput
  done
  _tput_search _tput_is_front || _tput_search _tput_says_it_is_ours
}

# Sets _tput_program to the first that passes the function $1: the tput beside this file, then each
# one on PATH.
_tput_search() {
  local _tput_value="$_tput_beside"
  "$1" "$_tput_beside" || _tput_search_path "$1" || return 1
  # The host may change its directory later.
  case $_tput_value in
    /*) _tput_program=$_tput_value ;;
    *) _tput_program=${PWD-}/$_tput_value ;;
  esac
}

# Whether $1 is a front, told without a process: the native one by the script behind it, and the
# script by its second line.
_tput_is_front() {
  local _tput_line=''
  [ -f "$1" ] && [ -x "$1" ] || return 1
  [ ! -f "${1%/bin/tput}/libexec/bun-tput/script-front" ] || return 0
  _tput_can_read || return 1
  { "$_tput_builtin" read -r _tput_line && "$_tput_builtin" read -r _tput_line; } 2>/dev/null <"$1"
  _tput_same "$_tput_line" '# bun-tput'
}

# Whether $1 leads to the front, as a version manager's wrapper does.
_tput_says_it_is_ours() {
  local _tput_value=''
  [ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null || return 1
  _tput_same "${_tput_value%% *}" bun-tput
}

_tput_execute() (_tput_become_program "$@")

# Replaces a subshell with the executable. That gets the variables that the helpers go by, which may
# be unexported or read-only.
_tput_become_program() {
  _tput_same "${TERM-}" "$_tput_term" || TERM=$_tput_term
  _tput_none "${_tput_locale-}" || LC_ALL=${_tput_locale#=}
  export TERM TERMINFO TERMINFO_DIRS HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME
  export COLORTERM INSIDE_EMACS LANG LC_CTYPE LC_ALL _TPUT_FOR_HELPERS=yes
  exec "$_tput_program" "$@"
}
