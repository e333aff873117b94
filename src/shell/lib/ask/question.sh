# What all questions share: finding a person, and showing the question. While one is asked:
#   _tput_prompt          the question's last line, safe and in its look
#   _tput_spaced_prompt   the same with a space after it, unless it is empty
#   _tput_intro           the lines before that, which are printed for good, above the frame
#   _tput_redraws         set if the question is a frame, and empty if it may only add to the screen
#   _tput_obstacle        why there can be no answer, once that is so; each helper declares this

# _tput_store_answer NAME TEXT
# _tput_call_unexported has turned `set -a` off, but that still counts for the host's own variable.
_tput_store_answer() {
  _tput_store "$1" "$2" || return "$?"
  case $_tput_host_options in *a*) export "${1?}" ;; esac
}

# _tput_put_question QUESTION FUNCTION
# Runs FUNCTION with the terminal on standard input, and gives its status. After an obstacle it says
# what that was, and gives 3.
_tput_put_question() {
  local _tput_question="$1" _tput_prompt='' _tput_spaced_prompt='' _tput_intro='' _tput_intro_rows=0
  local _tput_strong='' _tput_faint='' _tput_accent='' _tput_good='' _tput_bad='' _tput_result=0
  local _tput_redraws='' _tput_hiding='' _tput_unhiding=''
  if _tput_is_in_ci; then
    _tput_obstacle='CI is set'
  elif ! _tput_at_tty :; then
    _tput_obstacle='there is no terminal'
  elif _tput_none "$_tput_obstacle"; then
    _tput_at_tty _tput_converse "$2" || _tput_result=$?
  fi
  _tput_some "$_tput_obstacle" || return "$_tput_result"

  _tput_make_safe "$_tput_question"
  _tput_write "tput: nobody can answer '$_tput_value': $_tput_obstacle$_tput_newline" >&2
  return 3
}

# Runs the function $1 in the modes that a question needs.
_tput_converse() {
  local _tput_modes_before="$_tput_modes" _tput_window_before="$_tput_window" _tput_result=0
  local _tput_adjusted='' _tput_disarmed='' _tput_was_resized=''
  local _tput_pressed='' _tput_typed='' _tput_own_keys='' _tput_enters=0 _tput_hurried=0
  local _tput_read_size=4096 _tput_waiting='' _tput_echoed='' _tput_echoed_after=''
  _tput_enter_question || return 1
  _tput_claim_keys
  _tput_note_window

  # What was typed before the question could be seen is no answer to it, and what came together with
  # the answer must not be left for the user's shell.
  _tput_drop_input 0 || :
  _tput_none "$_tput_obstacle" && _tput_as_bytes _tput_split_question && "$1" || _tput_result=$?
  _tput_drop_input 0 || :

  _tput_switch "$_tput_modes_before"
  _tput_undo_adjustments
  _tput_keep _tput_window "$_tput_window_before"
  # The script's own screen must be drawn again too.
  if _tput_some "$_tput_was_resized" && _tput_some "$_tput_modes"; then _tput_owe_resize; fi
  return "$_tput_result"
}

_tput_enter_question() {
  local _tput_on='' _tput_off='hide-cursor no-wrap inline' _tput_out=''
  if _tput_can_redraw; then
    _tput_redraws=yes _tput_on='hide-cursor inline' _tput_off=no-wrap
    _tput_find_looks
    _tput_add_mode_start hide-cursor
    _tput_hiding=$_tput_out _tput_out=''
    _tput_add_mode_ending hide-cursor
    _tput_unhiding=$_tput_out
  fi
  _tput_switch "$_tput_modes keys $_tput_on" keys "$_tput_off" && return 0
  _tput_obstacle="stty cannot read the terminal's settings"
  return 1
}

# Sets the prompt and the intro, and _tput_intro_rows to the rows that the intro takes.
_tput_split_question() {
  local _tput_height=0 _tput_width=0 _tput_rows='' _tput_row_count=0
  local _tput_unsplit="$_tput_question$_tput_newline"
  _tput_start_rows "$_tput_window"
  while :; do
    _tput_make_safe "${_tput_unsplit%%"$_tput_newline"*}"
    _tput_paint "${_tput_value:+$_tput_strong}" "$_tput_value"
    _tput_prompt=$_tput_value _tput_unsplit=${_tput_unsplit#*"$_tput_newline"}
    _tput_intro_rows=$_tput_row_count
    _tput_add_wrapped "$_tput_prompt"
    _tput_some "$_tput_unsplit" || break
    _tput_intro=$_tput_intro$_tput_prompt$_tput_newline
  done

  # A frame is no taller than the window, so a last line that would crowd it joins the intro.
  if _tput_holds "$((_tput_row_count - _tput_intro_rows > 1 + _tput_height / 2))"; then
    _tput_intro=$_tput_intro$_tput_prompt$_tput_newline _tput_intro_rows=$_tput_row_count
    _tput_prompt='>'
  fi
  _tput_spaced_prompt=${_tput_prompt:+$_tput_prompt }
}

# Shows the intro, at the start and again whenever the job comes back from Ctrl-Z.
_tput_show_intro() {
  _tput_none "$_tput_redraws" || _tput_start_fresh_row
  _tput_show "$_tput_intro"
  _tput_echoed='' _tput_echoed_after=''
}

# Replaces the frame with the line $1, which stays.
_tput_leave_line() {
  local _tput_out="$_tput_hiding"
  _tput_none "$_tput_redraws" || _tput_add_frame_erasure
  _tput_show "$_tput_out$1$_tput_newline"
}

# _tput_leave_answer LOOK ANSWER [HINT]
_tput_leave_answer() {
  _tput_paint "$1" "$2"
  _tput_leave_line "$_tput_spaced_prompt${3-}$_tput_value"
}

_tput_leave_unanswered() { _tput_leave_answer "$_tput_faint" '(cancelled)'; }

# Sets _tput_value to the text $1 without the spaces at its ends.
_tput_trim() {
  _tput_value=${1#"${1%%[! ]*}"}
  _tput_value=${_tput_value%"${_tput_value##*[! ]}"}
}
