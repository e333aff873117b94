# The helpers that ask and draw where the cursor is. Each one's work is in _tput_do_NAME.

tput_confirm() { "_tput_call${_tput_busy-}" tput_confirm "$@" || return "$?"; }
tput_input() { _tput_call_unexported tput_input "$@" || return "$?"; }
tput_choose() { _tput_call_unexported tput_choose "$@" || return "$?"; }
tput_draw() { "_tput_call${_tput_busy-}" tput_draw "$@" || return "$?"; }

# Under `set -a`, each tool would get a secret in its environment, or a list too long for that.
_tput_call_unexported() {
  local _tput_host_options="$-"
  _tput_privately "_tput_call${_tput_busy-}" "$@"
}

# What tput_spin does before its COMMAND, in the host's shell and then in the job, and after it.
_tput_check_step() { "_tput_call${_tput_busy-}" _tput_check_step "$@" || return "$?"; }
_tput_open_step() { _tput_call _tput_open_step; }
_tput_close_step() { _tput_call _tput_close_step "$1"; }

# These pass between tput_spin and its job:
#   _tput_script        the script's process, unless that had ended before the step began
#   _tput_step_status   the job's status
_tput_script='' _tput_step_status=0
