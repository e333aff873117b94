# What tput_spin does before its COMMAND, in the host's shell and then in the job, and after it.
_tput_check_step() { "_tput_call${_tput_busy-}" _tput_check_step "$@" || return "$?"; }
_tput_open_step() { _tput_call _tput_open_step; }
_tput_close_step() { _tput_call _tput_close_step "$1"; }

# These pass between tput_spin and its job:
#   _tput_script        the script's process, unless that had ended before the step began
#   _tput_step_status   the job's status
_tput_script='' _tput_step_status=0
