# The helpers that ask a question. Each one's work is in _tput_do_NAME.

tput_confirm() { "_tput_call${_tput_busy-}" tput_confirm "$@" || return "$?"; }
tput_input() { _tput_call_unexported tput_input "$@" || return "$?"; }
tput_choose() { _tput_call_unexported tput_choose "$@" || return "$?"; }

# Under `set -a`, each tool would get a secret in its environment, or a list too long for that.
_tput_call_unexported() {
  local _tput_host_options="$-"
  _tput_privately "_tput_call${_tput_busy-}" "$@"
}
