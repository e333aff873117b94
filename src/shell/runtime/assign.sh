# Sets the caller's variables. Only a checked name is ever evaluated. Reads _tput_telling; sets _tput_status on a failure.

_tput_check_name() {
  _tput_can_assign "$1" '' || _tput_refuse "'$1' cannot be the name of a variable"
}

# Takes a checked name and a value. An integer variable evaluates what it is given, which can run a command that the
# value holds, so such a value goes only to a variable that keeps 0+0 as text.
_tput_store() {
  case $2 in *[\$\`]*)
    _tput_assign "$1" 0+0 || { _tput_status=$? && \return 0; }
    \eval "_tput_value=\$$1"
    [ "$_tput_value" = 0+0 ] || _tput_refuse "$1 is an integer variable, and the result is not a number" || \return 0
    ;;
  esac
  _tput_assign "$1" "$2" || _tput_status=$?
}

_tput_assign() {
  ${_tput_shields:+"command"} eval "$1=\$2" || \return "$?"
  [ -z "${_tput_telling-}" ] || _tput_tell "$1" "$2" >&5
}

# Sets one of the helpers' own variables, which set -a must not export.
_tput_keep() { _tput_privately _tput_assign "$1" "$2"; }

# Prints the assignment for interrupt.sh, with the value in single quotes.
_tput_tell() {
  \local _tput_rest="$2" _tput_quoted=''
  while case $_tput_rest in *\'*) ;; *) \break ;; esac do
    _tput_quoted="$_tput_quoted${_tput_rest%%\'*}'\\''" _tput_rest=${_tput_rest#*\'}
  done
  "$_tput_builtin" printf "%s='%s'\n" "$1" "$_tput_quoted$_tput_rest"
}
