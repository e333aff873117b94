# The spinner, which the keeper draws. It goes under the cursor and puts the cursor back, so that a
# prompt on /dev/tty has the cursor's row to itself.
#   _tput_window        the window's size, or nothing when that must be looked at again
#   _tput_may_be_away   set once the job may be in the background
#   _tput_is_asked      set while a question may be on the screen
#   _tput_picture       all that follows the sign, or nothing when that must be laid out again
#   _tput_row_count     how many rows of output are in that

# For Ctrl-Z, and the script's end. The pause lets the user's shell take the terminal before the
# next look at that.
_tput_step_aside() {
  _tput_some "$_tput_is_through" || _tput_erase_spinner
  _tput_may_be_away=yes
  _tput_run_tool sleep 0.1
}

# Whether the spinner may draw: its job is in the foreground, and no question has the terminal. A
# question sends URG as it starts, and takes Ctrl-C from the terminal's driver until it ends.
_tput_has_terminal() {
  if _tput_some "$_tput_may_be_away" && _tput_is_away; then
    _tput_window=''
    return 1
  fi
  _tput_some "$_tput_is_asked" || return 0
  _tput_is_asked=''
  _tput_run_tool stty -a
  case $_tput_value in *'intr = <undef>'*) _tput_is_asked=yes ;; esac
  _tput_none "$_tput_is_asked"
}

# Draws the sign $1 and the title, and under those the latest output.
_tput_draw_spinner() {
  if _tput_none "$_tput_window"; then
    _tput_note_window
    _tput_picture=''
  fi
  _tput_some "$_tput_picture" || _tput_lay_out_spinner

  # Going down and back up makes room for the rows, and keeps the cursor's column.
  local _tput_out=''
  _tput_add_move down "$((_tput_row_count + 1))"
  _tput_add_move up "$((_tput_row_count + 1))"
  _tput_add_spinner_erasure
  _tput_add_move save
  _tput_paint "$_tput_accent" "$1"
  _tput_add_unwrapped "$_tput_return${_tput_esc}D$_tput_value$_tput_picture"
  _tput_add_move restore
  _tput_some "$_tput_is_asked" || _tput_try_write "$_tput_out"
}

# Sets _tput_picture and _tput_row_count. This is slow, so it is not done for each turn of the sign.
_tput_lay_out_spinner() {
  local _tput_height=0 _tput_width=0 _tput_rows='' _tput_out=''
  _tput_start_rows "${_tput_window:-24 80}"
  _tput_add_latest_rows
  _tput_add_safe_text "$((_tput_width > 1 ? _tput_width - 1 : 1))" " $_tput_title"
  # At a newline bash would split its write, and a prompt between the two parts would be erased.
  _tput_join_lines "$_tput_rows" "${_tput_esc}D"
  _tput_picture=$_tput_out$_tput_value
}

_tput_erase_spinner() {
  local _tput_out=''
  _tput_add_spinner_erasure
  _tput_try_write "$_tput_out"
}

# Erases only what follows the cursor, so it does no harm if a prompt has appeared meanwhile.
_tput_add_spinner_erasure() {
  _tput_add_move save
  _tput_add_erasure_below
  _tput_add_move restore
}
