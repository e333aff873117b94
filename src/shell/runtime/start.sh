# What sourcing tput.sh does. Sets _tput_self, _tput_beside and _tput_program, and loads the terminal's main file.

# The usual calls need nothing of call.sh and the files after it, and parsing those would make loading half as slow again. So
# they wait as text in _tput_rest_of_helpers, and this stand-in is there until they replace it.
_tput_call() {
  [ -n "${_tput_shell-}" ] || _tput_say_not_loaded || \return "$?"
  \local _tput_busy=_when_busy
  _tput_privately \eval "$_tput_rest_of_helpers" && _tput_call "$@"
}

# Takes the path that the installer gave this file, for the shells that cannot tell it.
_tput_start() {
  \local _tput_busy=_when_busy _tput_term='' _tput_terminal='' _tput_cache=''
  case $_tput_shell in
    bash) \eval '_tput_self=${BASH_SOURCE[0]-}' ;;
    # The prompt escape %x would give the path as it is displayed, which outside a UTF-8 locale is not the path.
    zsh) \eval '_tput_self="${funcsourcetrace[0]%:*}" && _tput_self="${_tput_self:A}"' ;;
    *) _tput_self=$1 ;;
  esac
  case $_tput_self in '' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac
  _tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
  # From a share that is a link, .. leads somewhere else.
  [ ! "$1" -ef "$_tput_self" ] || _tput_self=$1 _tput_beside=${1%/*/*/*}/bin/tput
  # Only our front has a main file, so finding one shows that the tput beside this file is ours.
  _tput_program=$_tput_beside
  _tput_read_terminal
  [ -n "$_tput_self" ] && _tput_privately _tput_read_cache && \return 0
  _tput_program=''
  _tput_call tput_has
}
