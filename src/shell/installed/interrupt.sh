# What a helper does when a trap calls it in the middle of another. It works in a subshell, since it
# could otherwise load another terminal's code over the code that the first one is running.

# _tput_call_when_busy HELPER ARGUMENT...
# The subshell prints each assignment that it makes on descriptor 5, to be repeated here.
_tput_call_when_busy() {
  local _tput_told='' _tput_result=0
  "$_tput_on_interrupt"
  {
    _tput_told=`{ _tput_telling=yes && _tput_call "$@"; } 5>&1 >&6 6>&-`
  } 6>&1 || _tput_result=$?
  _tput_privately eval "$_tput_told"
  return "$_tput_result"
}

# _tput_tell_parent NAME VALUE
# Prints the assignment, with VALUE in single quotes.
_tput_tell_parent() {
  local _tput_rest="$2" _tput_quoted=''
  while :; do
    case $_tput_rest in *\'*) ;; *) break ;; esac
    _tput_quoted="$_tput_quoted${_tput_rest%%\'*}'\\''" _tput_rest=${_tput_rest#*\'}
  done
  "$_tput_builtin" printf "%s='%s'\n" "$1" "$_tput_quoted$_tput_rest" >&5
}
