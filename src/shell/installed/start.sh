# What sourcing tput.sh does: it finds itself, and loads the terminal's main file.

# The usual calls need few of the helpers' functions, and parsing the others would make loading half
# as slow again. So those wait as text in _tput_rest_of_helpers, and replace this stand-in.
_tput_call() {
  case ${_tput_shell-} in '') _tput_say_not_loaded; return 127 ;; esac
  local _tput_busy=_when_busy
  _tput_loading _tput_load_rest && _tput_call "$@"
}

_tput_load_rest() { eval "$_tput_rest_of_helpers"; }

# $1 is where the installer put this file, for the shells that cannot tell that.
_tput_start() {
  local _tput_busy=_when_busy _tput_term='' _tput_terminal='' _tput_cache=''
  _tput_find_self "$1"

  # Only our front has a main file, so finding one shows that the tput beside this file is ours.
  _tput_program=$_tput_beside
  _tput_read_terminal
  case $_tput_self in ?*) _tput_loading _tput_read_or_fill_cache && return 0 ;; esac
  _tput_program=''
  _tput_call tput_has
}

# Filling takes the rest of the helpers. A subshell does it, so that a script's first run has no
# more functions than its later ones. It is not worth trying in a home that is not the user's own.
_tput_read_or_fill_cache() {
  _tput_read_cache && return 0
  set -- "${_tput_cache:+${XDG_CACHE_HOME:-$HOME}}"
  [ -x "$_tput_beside" ] && [ -O "$1" ] && [ -w "$1" ] || return 1
  (_tput_program='' && _tput_call tput_has)
  _tput_read_cache
}

# Sets _tput_self and _tput_beside. The evals hide one shell's syntax from the others.
_tput_find_self() {
  local _tput_placed="$1"
  case $_tput_shell in
    bash) eval '_tput_self=${BASH_SOURCE[0]-}' ;;
    # The prompt escape %x gives the path as it is displayed, which may not be the path.
    zsh) eval '_tput_self="${funcsourcetrace[0]%:*}" && _tput_self="${_tput_self:A}"' ;;
    *) _tput_self=$_tput_placed ;;
  esac
  case $_tput_self in '' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac

  # From a share that is a link, .. leads somewhere else.
  if [ "$_tput_placed" -ef "$_tput_self" ]; then
    _tput_self=$_tput_placed _tput_beside=${_tput_placed%/*/*/*}/bin/tput
  else
    _tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
  fi
}
