# COMMAND must run as if the host had written it in place of these. So they have no local variable
# and no options of their own, and COMMAND has no || after it. _tput_scopes starts with the number
# of words before COMMAND.

tput_with() {
  _tput_open_scope with "$@" || return "$?"
  shift "${_tput_scopes%% *}"
  "$@"
  _tput_close_scope "$?" || return "$?"
}

tput_without() {
  _tput_open_scope without "$@" || return "$?"
  shift "${_tput_scopes%% *}"
  "$@"
  _tput_close_scope "$?" || return "$?"
}
