# tput_choose: its arguments and its result. items.sh has the list. While it runs:
#   _tput_many, _tput_by_lines   set by --many and --lines
#   _tput_picked_lines           at the end, the texts of the picked items, one to a line

# _tput_do_choose [--default ITEM]... [--many] [--lines] NAME QUESTION ITEM...
_tput_do_choose() {
  local _tput_many='' _tput_by_lines='' _tput_default='' _tput_has_default='' _tput_option_count=0
  local _tput_items='' _tput_labels='' _tput_count=0 _tput_obstacle='' _tput_secret=''
  local _tput_picked='' _tput_tick_count=0 _tput_picked_lines='' _tput_tool_locale=''
  _tput_read_options _tput_note_default "$@" && _tput_list_operands "$@" || return "$?"
  _tput_none "$_tput_has_default" || _tput_as_bytes _tput_pick_defaults "$@"
  shift "$_tput_option_count"

  local _tput_target="$1"
  _tput_put_question "$2" _tput_ask_for_items || return "$?"
  if _tput_some "$_tput_many$_tput_by_lines"; then
    _tput_store_answer "$_tput_target" "$_tput_picked_lines"
  else
    # Only the argument itself still has its newlines.
    shift "$((${_tput_picked% } + 1))"
    _tput_store_answer "$_tput_target" "$1"
  fi
}

# Checks what follows the options among the arguments "$@", and lists the items.
_tput_list_operands() {
  shift "$_tput_option_count"
  if _tput_holds "$(($# < 3))"; then
    _tput_refuse 'tput_choose needs a NAME, a QUESTION and at least one ITEM'
    return 2
  fi
  _tput_check_name "$1" || return 2
  shift 2
  _tput_list_items "$@"
}

_tput_ask_for_items() {
  if _tput_some "$_tput_redraws"; then _tput_run_menu; else _tput_ask_for_numbers; fi || return "$?"
  _tput_as_bytes _tput_leave_picks
}

# Sets _tput_picked_lines, and leaves the line that shows them.
_tput_leave_picks() {
  _tput_join_picks "$_tput_items" '\n'
  _tput_picked_lines=$_tput_value
  _tput_join_picks "$_tput_labels" ", $_tput_accent"
  if _tput_some "$_tput_obstacle"; then
    _tput_leave_unanswered
  elif _tput_some "$_tput_picked"; then
    _tput_leave_answer "$_tput_accent" "$_tput_value"
  else
    _tput_leave_answer "$_tput_faint" '(none)'
  fi
}
