# Setting the host's variables by name.

# Fails, and says why, unless $1 can name a variable of the host's.
_tput_check_name() {
  _tput_is_name "$1" && return 0
  _tput_refuse "'$1' cannot be the name of a variable"
  return 2
}

# _tput_store NAME VALUE
# Sets a variable of the host's. An integer variable evaluates what it is given, and would run a
# command that is hidden in VALUE. So such a value goes only to one that keeps 0+0 as text.
_tput_store() {
  case $2 in
    *'$'* | *'`'*)
      _tput_assign "$1" 0+0 || return "$?"
      eval "_tput_value=\$$1"
      if ! _tput_same "$_tput_value" 0+0; then
        _tput_complain "$1 is an integer variable, and the result is not a number"
        return 2
      fi
      ;;
  esac
  _tput_assign "$1" "$2"
}
