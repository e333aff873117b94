# _tput_in_c_locale COMMAND...
# A trap may call a helper meanwhile, so _tput_locale keeps the host's LC_ALL, after an equals sign.
_tput_in_c_locale() {
  case ${LC_ALL-} in C) "$@"; return "$?" ;; esac
  local _tput_given=0
  _tput_with_own_locale "$@" || _tput_given=$?
  # Alpine's busybox goes back to the host's locale only when it next measures a string.
  : "${#_tput_given}"
  return "$_tput_given"
}

_tput_with_own_locale() {
  local _tput_locale="=${LC_ALL-}" LC_ALL=C
  export LC_ALL
  "$@"
}
