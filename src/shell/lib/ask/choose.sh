# tput_choose: its arguments and its result. items.sh has the list. While it runs:
#   _tput_many, _tput_by_lines   set by --many and --lines
#   _tput_picked                 the numbers of the items that are ticked, or of the one item to
#                                start on and then of the chosen one; each has a space after it
#   _tput_picked_lines           at the end, the texts of those items, one to a line

# _tput_do_choose [--default ITEM]... [--many] [--lines] NAME QUESTION ITEM...
_tput_do_choose() {
  local _tput_many='' _tput_by_lines='' _tput_defaults='' _tput_whole_defaults=''
  while :; do
    case ${1-} in
      --default=*) _tput_add_default "${1#*=}" ;;
      --default) _tput_add_default "${2-}" && shift "$(($# > 1))" ;;
      --many) _tput_many=yes ;;
      --lines) _tput_by_lines=yes ;;
      --) shift && break ;;
      -*) _tput_complain "tput_choose has no option '${1%%=*}'" && return 2 ;;
      *) break ;;
    esac
    shift
  done
  if _tput_holds "$(($# < 3))"; then
    _tput_complain 'tput_choose needs a NAME, a QUESTION and at least one ITEM'
    return 2
  fi
  _tput_check_name "$1" || return 2
  local _tput_target="$1" _tput_asked="$2" _tput_items='' _tput_count=0
  local _tput_picked='' _tput_picked_lines=''
  shift 2

  _tput_list_items "$@" || return "$?"
  _tput_put_question "$_tput_asked" _tput_ask_for_items || return "$?"
  if _tput_some "$_tput_many$_tput_by_lines"; then
    _tput_store_answer "$_tput_target" "$_tput_picked_lines"
  else
    # Only the argument itself still has its newlines.
    shift "$((${_tput_picked% } - 1))"
    _tput_store_answer "$_tput_target" "$1"
  fi
}

# --lines may still follow, so a default is noted both as its lines and as one item.
_tput_add_default() {
  _tput_join_lines "$1" "$_tput_tab"
  _tput_whole_defaults=$_tput_whole_defaults$_tput_value$_tput_newline
  _tput_defaults=$_tput_defaults$1$_tput_newline
}

_tput_ask_for_items() {
  local _tput_secret=''
  if _tput_some "$_tput_redraws"; then _tput_run_menu; else _tput_ask_for_numbers; fi || return "$?"

  _tput_find_picked
  _tput_picked_lines=${_tput_value%"$_tput_newline"}
  _tput_join_lines "$_tput_picked_lines" ', '
  _tput_make_safe "$_tput_value"
  if _tput_some "$_tput_picked"; then
    _tput_paint "$_tput_accent" "$_tput_value"
  else
    _tput_paint "$_tput_faint" '(none)'
  fi
  _tput_leave_line "$_tput_prompt $_tput_value"
}
