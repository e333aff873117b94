# The spinner itself, which is a process in the background. It is drawn on the row under the cursor,
# so that a prompt for a password has the cursor's row to itself.

# Spins beside the text $1 until it is killed. It also sees to it that no step outlives its script.
_tput_spin() {
  local _tput_script="$$" _tput_may_be_away='' _tput_signs='|,/,-,\,' _tput_out=''
  # A script may have gone on in a subshell, and let its first process end.
  _tput_is_running "$_tput_script" || _tput_script=$_tput_step
  # A quick step gets no spinner, and nor does any where sleep takes no fractions.
  _tput_run_tool sleep 0.1 || return 0

  if _tput_in_background; then _tput_may_be_away=yes; fi
  if _tput_has_signs; then _tput_signs=$_tput_dots; fi
  _tput_find_window <&2
  _tput_add_safe_text "$((${_tput_value#* } > 2 ? ${_tput_value#* } - 2 : 1))" "$1"
  local _tput_text="$_tput_out"

  trap _tput_step_aside TSTP
  while _tput_is_running "$_tput_script"; do
    _tput_paint cyan "${_tput_signs%%,*}"
    _tput_signs=${_tput_signs#*,}${_tput_signs%%,*},
    _tput_draw_spinner "$_tput_value $_tput_text"
    # Only in `wait` does a trap run at once.
    _tput_become_quiet_tool sleep 0.15 &
    wait "$!"
  done

  _tput_erase_spinner
  _tput_end_family "$_tput_step"
}

_tput_is_running() { "$_tput_builtin" kill -s 0 "$1" 2>/dev/null; }

# For Ctrl-Z. The pause lets the user's shell take the terminal before the next look at that.
_tput_step_aside() {
  _tput_erase_spinner
  _tput_may_be_away=yes
  _tput_run_tool sleep 0.1
}

# Draws the row $1, unless the job is in the background.
_tput_draw_spinner() {
  if _tput_some "$_tput_may_be_away" && _tput_is_away; then return 0; fi
  # A step down and back up makes room for the row, and keeps the cursor's column.
  local _tput_out="${_tput_esc}D${_tput_esc}M"
  _tput_add_spinner_erasure
  _tput_add_unwrapped "${_tput_esc}7${_tput_esc}E$1${_tput_esc}8"
  _tput_write "$_tput_out" >&2
}

_tput_erase_spinner() {
  local _tput_out=''
  _tput_add_spinner_erasure
  _tput_write "$_tput_out" >&2
}

# Erases only what follows the cursor, so it does no harm if a prompt has appeared meanwhile.
_tput_add_spinner_erasure() {
  _tput_out=$_tput_out${_tput_esc}7
  _tput_add_erasure_below
  _tput_out=$_tput_out${_tput_esc}8
}

# Ends the process $1 and all that descend from it.
_tput_end_family() {
  local _tput_unasked="$1$_tput_newline" _tput_process=''
  set --
  while _tput_some "$_tput_unasked"; do
    _tput_process=${_tput_unasked%%"$_tput_newline"*}
    _tput_unasked=${_tput_unasked#*"$_tput_newline"}
    set -- "$@" "$_tput_process"
    _tput_capture exec pgrep -P "$_tput_process" 2>/dev/null
    _tput_unasked=$_tput_unasked${_tput_value:+$_tput_value$_tput_newline}
  done
  # This process is among them, so a new one sends the signals.
  "$_tput_builtin" kill "$@" 2>/dev/null &
}
