# The spinner's process. It draws under the cursor and puts the cursor back, so that a prompt on
# /dev/tty has the cursor's row to itself. It has the terminal on descriptors 0 and 1, and these:
#   _tput_window        the window's size, or nothing when that must be looked at again
#   _tput_may_be_away   set once the job may be in the background
#   _tput_is_asked      set while a question may be on the screen
#   _tput_picture       all that follows the sign, or nothing when that must be laid out again
#   _tput_row_count     how many rows of output are in that
#   _tput_down          what stands for a newline in that. At a newline bash would split its write,
#                       and a prompt that came between the two parts would be erased.

# Spins until the job kills it. It also sees to it that no step outlives its script.
_tput_run_spinner() {
  trap '' HUP INT QUIT TERM
  exec <&1 2>/dev/null 5>&- 8>&-
  local _tput_window='' _tput_may_be_away='' _tput_is_asked='' _tput_latest='' _tput_lines=''
  local _tput_picture='' _tput_row_count=0 _tput_out=''
  _tput_add_move down 1
  local _tput_down="$_tput_out"
  trap '_tput_is_asked=yes' URG
  trap '_tput_window=' WINCH
  trap _tput_step_aside TSTP

  # A quick step gets no spinner.
  _tput_pause 10
  if _tput_in_background; then _tput_may_be_away=yes; fi
  _tput_in_c_locale _tput_turn_spinner
}

_tput_turn_spinner() {
  local _tput_signs='|,/,-,\,'
  if _tput_has_signs; then _tput_signs=$_tput_dots; fi

  while _tput_is_running "$_tput_job" && _tput_is_running "${_tput_script:-$_tput_job}"; do
    _tput_is_running "$_tput_copier" || { _tput_erase_spinner; _tput_let_output_through; }
    _tput_read_latest
    if _tput_has_terminal; then _tput_draw_spinner "${_tput_signs%%,*}"; fi
    _tput_signs=${_tput_signs#*,}${_tput_signs%%,*},
    _tput_pause 25
  done
  _tput_erase_spinner
  _tput_end_family "$_tput_job"
}

# Waits $1 hundredths of a second, from 10 to 99, or a whole one where sleep takes no fractions.
_tput_pause() {
  # Ctrl-Z would stop a child of zsh's, and a subshell that runs on meanwhile then hangs.
  if _tput_same "$_tput_shell" zsh && zmodload zsh/zselect; then
    zselect -t "$1"
    return 0
  fi
  # Only in `wait` does a trap run at once, and that gives a status above 128.
  _tput_become_quiet_tool sleep "0.$1" >/dev/null &
  wait "$!" || _tput_holds "$(($? > 128))" || _tput_run_tool sleep 1
}

# For Ctrl-Z. The pause lets the user's shell take the terminal before the next look at that.
_tput_step_aside() {
  _tput_erase_spinner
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
  if _tput_find_setting intr "$_tput_value" && _tput_same "$_tput_value" undef; then
    _tput_is_asked=yes
  fi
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
  _tput_add_unwrapped "$_tput_return$_tput_down$_tput_value$_tput_picture"
  _tput_add_move restore
  _tput_some "$_tput_is_asked" || _tput_write "$_tput_out"
}

# Sets _tput_picture and _tput_row_count. This is slow, so it is not done for each turn of the sign.
_tput_lay_out_spinner() {
  local _tput_height=0 _tput_width=0 _tput_rows='' _tput_out=''
  _tput_start_rows "${_tput_window:-24 80}"
  _tput_add_latest_rows
  _tput_add_safe_text "$((_tput_width > 1 ? _tput_width - 1 : 1))" " $_tput_title"
  _tput_join_lines "$_tput_rows" "$_tput_down"
  _tput_picture=$_tput_out$_tput_value
}

_tput_erase_spinner() {
  local _tput_out=''
  _tput_add_spinner_erasure
  _tput_write "$_tput_out"
}

# Erases only what follows the cursor, so it does no harm if a prompt has appeared meanwhile.
_tput_add_spinner_erasure() {
  _tput_add_move save
  _tput_add_erasure_below
  _tput_add_move restore
}

# Ends the process $1 and all that descend from it, but for the copier and this one, which are deaf.
_tput_end_family() {
  local _tput_unasked="$1$_tput_newline" _tput_process=''
  set --
  while _tput_some "$_tput_unasked"; do
    _tput_process=${_tput_unasked%%"$_tput_newline"*}
    _tput_unasked=${_tput_unasked#*"$_tput_newline"}
    set -- "$@" "$_tput_process"
    _tput_capture exec pgrep -P "$_tput_process"
    _tput_unasked=$_tput_unasked${_tput_value:+$_tput_value$_tput_newline}
  done
  "$_tput_builtin" kill "$@"
}
