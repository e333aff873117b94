# What tput_confirm and tput_choose share: finding a person, and taking their keys.

# Sets _tput_value to the question $1, safe and in its style. Fails, and says why, unless somebody
# can answer it.
_tput_prepare_question() {
  local _tput_reason=''
  if _tput_is_in_ci; then
    _tput_reason='CI is set'
  elif ! _tput_at_tty :; then
    _tput_reason='there is no terminal'
  fi
  _tput_make_safe "$1"
  if _tput_some "$_tput_reason"; then
    _tput_write "tput: nobody can answer '$_tput_value': $_tput_reason$_tput_newline" >&2
    return 3
  fi
  _tput_paint bold "$_tput_value"
}

# _tput_converse MODES EXCEPT FUNCTION ARGUMENT...
# Runs FUNCTION with `keys` and MODES on, and those in EXCEPT off. All that time Ctrl-C is only a
# key, so whenever it is pressed, _tput_next_key can put the terminal back first.
_tput_converse() {
  local _tput_modes_before="$_tput_modes" _tput_window_before="$_tput_window" _tput_result=0
  local _tput_adjusted='' _tput_disarmed='' _tput_pressed=''
  _tput_switch "$_tput_modes keys $1" keys "$2" || return 3
  shift 2
  _tput_disarm_signals
  _tput_note_window

  # What was typed before the question could be seen is no answer to it.
  while _tput_next_key 0; do :; done
  "$@" || _tput_result=$?

  _tput_switch "$_tput_modes_before"
  _tput_undo_adjustments
  _tput_keep _tput_window "$_tput_window_before"
  return "$_tput_result"
}

# _tput_next_key [MILLISECONDS]
# Sets _tput_pressed, and gives the status that tput_key would.
_tput_next_key() {
  local _tput_timeout="${1-}" _tput_now=0
  _tput_pressed=''
  _tput_take_key || return "$?"
  case $_tput_pressed in
    resize)
      # The script's own screen must be drawn again too, and after Ctrl-Z the line is set afresh.
      _tput_window_before=${_tput_modes_before:+changed}
      _tput_disarm_signals
      ;;
  esac
}

# _tput_converse_in_lines FUNCTION ARGUMENT...
# The same for a FUNCTION that prints plain lines, and calls _tput_read_reply.
_tput_converse_in_lines() { _tput_converse '' 'hide-cursor no-wrap inline' "$@"; }

# Shows the prompt $1, and sets _tput_reply to the line that is typed, less the spaces around it.
# Fails at Ctrl-D. The shells' own `read` would take a trapped resize for the end of the input.
_tput_read_reply() {
  local _tput_prompt="$1" _tput_size="$_tput_window" _tput_result=0
  _tput_reply=''
  _tput_show "$_tput_prompt"
  while :; do
    _tput_next_key || { _tput_result=$? && break; }
    case $_tput_pressed in
      enter) break ;;
      ctrl-d) _tput_result=1 && break ;;
      backspace) _tput_erase_character ;;
      ctrl-u | ctrl-w) while _tput_some "$_tput_reply"; do _tput_erase_character; done ;;
      # If the window is as it was, the job has been away, and the prompt is no longer there.
      resize)
        if _tput_same "$_tput_size" "$_tput_window"; then _tput_show "$_tput_prompt$_tput_reply"; fi
        _tput_size=$_tput_window
        ;;
      space) _tput_add_character ' ' ;;
      ?) _tput_add_character "$_tput_pressed" ;;
      [abcdefghijklmnopqrstuvwxyz]*) ;;
      # A letter of several bytes must count, or a word in another alphabet would give the default.
      *) _tput_add_character '?' ;;
    esac
  done
  _tput_echo "$_tput_newline"
  _tput_reply=${_tput_reply#"${_tput_reply%%[! ]*}"}
  _tput_reply=${_tput_reply%"${_tput_reply##*[! ]}"}
  return "$_tput_result"
}

_tput_add_character() {
  _tput_reply=$_tput_reply$1
  _tput_echo "$1"
}

_tput_erase_character() {
  _tput_none "$_tput_reply" || _tput_echo "$_tput_backspace $_tput_backspace"
  _tput_reply=${_tput_reply%?}
}

# Shows what was typed, unless the terminal does so itself, as Emacs's shell does.
_tput_echo() {
  case $_tput_term:$_tput_cooked in dumb:*' -echo '*) ;; *) _tput_show "$1" ;; esac
}
