# The bytes that start and end each mode.

# Whether the mode $1 is on.
_tput_is_on() { _tput_among "$1" "$_tput_modes"; }

# Adds the bytes that start the mode $1 to _tput_out. What could not be ended is not started.
_tput_add_mode_start() {
  _tput_mode_capabilities "$1" || return 0
  local _tput_start="${_tput_value% *}" _tput_stop="${_tput_value#* }"
  if _tput_mode_string "$_tput_stop" && _tput_mode_string "$_tput_start"; then
    _tput_out=$_tput_out$_tput_value
  fi
}

# Adds the bytes that end the mode $1 to _tput_out.
_tput_add_mode_ending() {
  if _tput_same "$1" inline && _tput_is_ansi; then _tput_add_frame_erasure; fi
  _tput_mode_capabilities "$1" || return 0
  local _tput_start="${_tput_value% *}" _tput_stop="${_tput_value#* }" _tput_bytes=''
  if _tput_mode_string "$_tput_start" && _tput_mode_string "$_tput_stop"; then
    _tput_bytes=$_tput_value
  fi

  # A scrolling region ends with the screen. That moves the cursor, which leaving the alternate
  # screen puts back. Where there is no such screen, the cursor is saved and restored.
  if _tput_same "$1" screen && _tput_mode_string end-region; then
    _tput_some "$_tput_bytes" || _tput_value=${_tput_esc}7$_tput_value${_tput_esc}8
    _tput_out=$_tput_out$_tput_value
  fi
  _tput_out=$_tput_out$_tput_bytes
}

# Adds what erases a frame of the mode `inline`: the cursor's row, and all below it.
_tput_add_frame_erasure() {
  _tput_out=$_tput_out$_tput_return
  _tput_add_erasure_below
  _tput_out=$_tput_out$_tput_return
}

# Erases from the cursor on, and moves it a column to the right. That is done in two steps, because
# tmux copies the screen to its history if it is erased from the top left corner.
_tput_add_erasure_below() { _tput_out="$_tput_out${_tput_esc}[K${_tput_esc}[C${_tput_esc}[J"; }
