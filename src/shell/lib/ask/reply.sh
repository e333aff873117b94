# Reads a line that is typed in answer to a question.

# _tput_read_reply HINT DEFAULT [TAKE]
# Shows the prompt and HINT, and sets _tput_reply to the line, or to DEFAULT for an empty one. The
# function TAKE gets the keys, and may change _tput_lead and _tput_fallback, which hold those. Gives
# the outcome, which is 1 if the question is cancelled.
_tput_read_reply() {
  local _tput_left='' _tput_right='' _tput_lead="$_tput_spaced_prompt$1" _tput_fallback="$2"
  local _tput_draw=_tput_draw_reply _tput_result=0
  _tput_some "$_tput_redraws" || _tput_draw=_tput_echo_reply
  _tput_take_keys "${3:-_tput_take_reply_key}" "$_tput_draw" || _tput_result=$?

  _tput_left=$_tput_left$_tput_right _tput_right=''
  _tput_holds "$_tput_result" || _tput_left=${_tput_left:-$_tput_fallback}
  _tput_reply=$_tput_left
  if _tput_none "$_tput_redraws"; then
    _tput_as_bytes _tput_echo_reply
    _tput_terminal_echoes || _tput_show "$_tput_newline"
    _tput_echoed=''
  elif _tput_holds "$((_tput_result != 0 && _tput_result != 2))"; then
    _tput_leave_unanswered
  fi
  return "$_tput_result"
}

# Replaces the frame with the prompt, the text $1 and the reply. With no frame, those are there.
_tput_leave_reply() {
  _tput_some "$_tput_redraws" || return 0
  _tput_as_bytes _tput_find_shown "$_tput_reply"
  _tput_leave_answer "$_tput_accent" "$_tput_value" "$1"
}

_tput_take_reply_key() {
  case $_tput_pressed in
    enter) _tput_outcome=0 ;;
    escape) _tput_outcome=1 ;;
    ctrl-d) if _tput_none "$_tput_left$_tput_right"; then _tput_outcome=1; else _tput_edit; fi ;;
    *) _tput_edit ;;
  esac
}

_tput_draw_reply() {
  local _tput_height=0 _tput_width=0 _tput_rows='' _tput_row_count=0 _tput_placing=''
  _tput_start_rows "$_tput_window"
  _tput_add_edited_rows "$_tput_lead" "$_tput_height"
  _tput_show_rows "$_tput_hiding" "$_tput_placing"
}

# Shows the line where nothing may be redrawn, with only text and backspaces. _tput_echoed and
# _tput_echoed_after are what is on the screen before the cursor and after it.
_tput_echo_reply() {
  local _tput_before="$_tput_lead" _tput_after='' _tput_out=''
  if ! _tput_terminal_echoes; then
    _tput_find_shown "$_tput_left" && _tput_before=$_tput_before$_tput_value
    _tput_find_shown "$_tput_right" && _tput_after=$_tput_value
  fi

  # The cursor goes back to where the two lines part, and what follows is blanked and written anew.
  local _tput_left="$_tput_echoed" _tput_cut_out='' _tput_stale=''
  until _tput_starts_with "$_tput_before" "$_tput_left"; do
    _tput_cut_left
    _tput_stale=$_tput_cut_out$_tput_stale
  done
  _tput_add_for_columns "$_tput_backspace" "$_tput_stale"
  _tput_add_for_columns ' ' "$_tput_stale$_tput_echoed_after"
  _tput_add_for_columns "$_tput_backspace" "$_tput_stale$_tput_echoed_after"
  _tput_out=$_tput_out${_tput_before##"$_tput_left"}$_tput_after
  _tput_add_for_columns "$_tput_backspace" "$_tput_after"
  _tput_show "$_tput_out"
  _tput_echoed=$_tput_before _tput_echoed_after=$_tput_after
}

_tput_starts_with() { case $1 in "$2"*) ;; *) return 1 ;; esac }

# _tput_add_for_columns BYTE TEXT
# Adds BYTE to _tput_out once for each column of TEXT.
_tput_add_for_columns() {
  local _tput_guessing=yes
  _tput_find_width "$2"
  _tput_repeat "$1" "$_tput_value"
  _tput_out=$_tput_out$_tput_value
}

# Whether the terminal shows what is typed by itself, as Emacs's shell does.
_tput_terminal_echoes() { _tput_same "$_tput_term" dumb && _tput_among -echo "$_tput_cooked"; }
