# Waits for a key, a resize or a time-out, for tput_key and for questions. The caller declares:
#   _tput_timeout   the milliseconds to wait, or nothing for no limit
#   _tput_pressed   the key's name, once it is known
#   _tput_now       the time in milliseconds, or 0 where there is no clock
# A long wait, and dd, change the line's settings:
#   _tput_adjusted  the last such change
#   _tput_disarmed  the signals' keys, if the change took those away

# Sets _tput_pressed with the function $1, and gives tput_key's status. The signals' keys are still
# plain ones after the wait, so a second Ctrl-C cannot cut short what the first one does.
_tput_take_key() {
  _tput_as_bytes "$1"
  case $_tput_pressed in
    '') return 1 ;;
    ctrl-?) _tput_heed_control "^${_tput_pressed#ctrl-}" ;;
  esac
}

# A trap may have called tput_leave meanwhile, and then the line must stay as that left it.
_tput_undo_adjustments() {
  if _tput_is_on keys; then _tput_set_line "${_tput_disarmed}min 1 time 0"; fi
}

# Sets _tput_byte, unless a resize or the time-out comes first.
_tput_await_byte() {
  # Outside zsh a look at the window takes a process, so one holds for 150 ms.
  _tput_read_clock
  case $((_tput_now <= 0 || _tput_now < _tput_looked || _tput_now >= _tput_looked + 150)) in
    1) _tput_finds_resize && return 0 ;;
  esac

  case $((${_tput_timeout:-101} <= 100)) in
    1) _tput_read_byte "$_tput_timeout" ;;
    0) _tput_read_byte 0 || _tput_await_person ;;
  esac
  return 0
}

# Changes the line's settings to $1 until _tput_undo_adjustments.
_tput_adjust_line() {
  _tput_adjusted=$1
  _tput_set_line "$1"
}
