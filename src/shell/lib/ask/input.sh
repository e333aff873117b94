# _tput_do_input [--default TEXT] [--secret] NAME QUESTION
_tput_do_input() {
  local _tput_default='' _tput_has_default='' _tput_secret='' _tput_option_count=0
  local _tput_reply='' _tput_obstacle=''
  _tput_read_options _tput_note_default "$@" || return 2
  shift "$_tput_option_count"
  if _tput_holds "$(($# != 2))"; then
    _tput_refuse 'tput_input needs a NAME and one QUESTION, after any options'
    return 2
  fi
  _tput_check_name "$1" || return 2

  _tput_put_question "$2" _tput_ask_for_text || return "$?"
  _tput_store_answer "$1" "$_tput_reply"
}

# Asks until it gets one line.
_tput_ask_for_text() {
  local _tput_hint=''
  if _tput_some "$_tput_default"; then
    _tput_as_bytes _tput_find_shown "$_tput_default"
    _tput_hint="[$_tput_value] "
  fi
  _tput_show_intro
  while :; do
    _tput_read_reply "$_tput_hint" "$_tput_default" _tput_take_text_key && break
    set -- "$?"
    _tput_same "$1" 2 || return "$1"
    _tput_leave_line 'This takes one line, and more were pasted. Please answer again.'
  done
  _tput_leave_reply ''
}

# Gives the outcome 2 if more than one line has come.
_tput_take_text_key() {
  case $_tput_pressed:${_tput_left:+typed}${_tput_right:+typed}:${_tput_fallback:+default} in
    enter:*)
      _tput_drop_input 30 || { _tput_left='' _tput_right='' _tput_outcome=2 && return 0; }
      _tput_outcome=0
      ;;
    tab::default | right::default | ctrl-f::default)
      _tput_left=$_tput_fallback _tput_fallback='' _tput_lead=$_tput_spaced_prompt
      ;;
    *) _tput_take_reply_key ;;
  esac
}
