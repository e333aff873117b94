# tput_with and tput_without. COMMAND must run as if the caller had written it in their place. So they have no local
# variable, COMMAND has no || after it, and in zsh they are the only helpers without options of their own.
# _tput_open_scope starts _tput_scopes with the number of words before COMMAND.

tput_with() {
  _tput_open_scope with "$@" || \return "$?"
  \shift "${_tput_scopes%% *}"
  "$@"
  _tput_close_scope "$?" || \return "$?"
}

tput_without() {
  _tput_open_scope without "$@" || \return "$?"
  \shift "${_tput_scopes%% *}"
  "$@"
  _tput_close_scope "$?" || \return "$?"
}
