# The helpers that take tput's own arguments. Each one's work is in _tput_do_NAME.

# A child shell that inherits only this function runs the command instead.
tput_run() {
  case ${_tput_shell+loaded} in
    loaded) "_tput_call$_tput_busy" tput_run "$@" ;;
    *) command tput "$@" ;;
  esac || return "$?"
}

tput_var() { "_tput_call${_tput_busy-}" tput_var "$@" || return "$?"; }
tput_prompt() { "_tput_call${_tput_busy-}" tput_prompt "$@" || return "$?"; }
tput_has() { "_tput_call${_tput_busy-}" tput_has "$@" || return "$?"; }

tput_shadow() {
  # An alias would hide the function.
  unalias tput 2>/dev/null || :
  _tput_privately _tput_define_tput
}

_tput_define_tput() {
  tput() {
    case ${_tput_shell+loaded} in
      loaded) tput_run "$@" ;;
      *) command tput "$@" ;;
    esac || return "$?"
  }
}
