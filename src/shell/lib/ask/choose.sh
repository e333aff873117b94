# tput_choose. While it runs:
#   _tput_question   the question, safe and in its style
#   _tput_count      how many items there are
#   _tput_chosen     the place of the item that is marked, from 0

# _tput_do_choose NAME QUESTION ITEM...
_tput_do_choose() {
  if _tput_holds "$(($# < 3))"; then
    _tput_complain 'tput_choose needs a NAME, a QUESTION and at least one ITEM'
    return 2
  fi
  _tput_check_name "$1" || return 2
  _tput_prepare_question "$2" || return "$?"
  local _tput_target="$1" _tput_question="$_tput_value" _tput_count="$(($# - 2))" _tput_chosen=0
  shift 2

  if _tput_is_ansi; then
    _tput_at_tty _tput_converse 'hide-cursor inline' '' _tput_run_menu "$@"
  else
    _tput_at_tty _tput_converse_in_lines _tput_ask_for_number "$@"
  fi || return "$?"
  shift "$_tput_chosen"
  _tput_at_tty _tput_show_choice "$1"
  _tput_store "$_tput_target" "$1"
}

_tput_show_choice() {
  _tput_make_safe "$1"
  _tput_paint cyan "$_tput_value"
  _tput_show "$_tput_question $_tput_value$_tput_newline"
}

# _tput_run_menu ITEM...
# Shows _tput_page items at a time, from the place _tput_top on, until one is chosen.
_tput_run_menu() {
  local _tput_top=0 _tput_page=1 _tput_result=0
  while :; do
    _tput_scroll_to_chosen
    _tput_draw_menu "$@"
    _tput_next_key || { _tput_result=$? && break; }
    case $_tput_pressed in
      enter) break ;;
      escape) _tput_result=1 && break ;;
      up | k) _tput_chosen=$(((_tput_chosen + _tput_count - 1) % _tput_count)) ;;
      down | j) _tput_chosen=$(((_tput_chosen + 1) % _tput_count)) ;;
      page-up) _tput_move_to "$((_tput_chosen - _tput_page))" ;;
      page-down) _tput_move_to "$((_tput_chosen + _tput_page))" ;;
      home) _tput_move_to 0 ;;
      end) _tput_move_to "$_tput_count" ;;
    esac
  done
  # The end of `inline` would erase the menu too, but the script may have that mode on itself.
  _tput_draw_frame "$_tput_window"
  return "$_tput_result"
}

# Marks the item at the place $1, or the nearest that there is.
_tput_move_to() { _tput_chosen=$(($1 < 0 ? 0 : $1 >= _tput_count ? _tput_count - 1 : $1)); }

# Sets _tput_page and _tput_top. A page is ten items at most, and leaves a row of the window for the
# question and one for the hint.
_tput_scroll_to_chosen() {
  local _tput_room="$((${_tput_window% *} - 2))"
  _tput_page=$((_tput_room > 10 ? 10 : _tput_room < 1 ? 1 : _tput_room))
  _tput_page=$((_tput_page > _tput_count ? _tput_count : _tput_page))

  local _tput_latest="$((_tput_count - _tput_page))"
  local _tput_earliest="$((_tput_chosen - _tput_page + 1))"
  _tput_top=$((_tput_top > _tput_latest ? _tput_latest : _tput_top))
  _tput_top=$((_tput_top > _tput_chosen ? _tput_chosen : _tput_top))
  _tput_top=$((_tput_top < _tput_earliest ? _tput_earliest : _tput_top))
}

# _tput_draw_menu ITEM...
_tput_draw_menu() {
  local _tput_place="$_tput_top" _tput_item='' _tput_sign='>'
  if _tput_has_signs; then _tput_sign=$_tput_pointer; fi

  # The loop has its own copy of the items, so the arguments are free to collect the rows.
  shift "$_tput_top"
  for _tput_item in "$@"; do
    case $_tput_place in "$_tput_top") set -- "$_tput_question" ;; esac
    case $_tput_place in
      "$((_tput_top + _tput_page))") break ;;
      "$_tput_chosen") _tput_paint cyan "$_tput_sign $_tput_item" && set -- "$@" "$_tput_value" ;;
      *) set -- "$@" "  $_tput_item" ;;
    esac
    _tput_place=$((_tput_place + 1))
  done

  if _tput_holds "$((_tput_page < _tput_count))"; then
    _tput_paint dim "  ($((_tput_chosen + 1)) of $_tput_count)"
    set -- "$@" "$_tput_value"
  fi
  _tput_as_bytes _tput_draw_frame "$_tput_window" "$@"
}

# _tput_ask_for_number ITEM...
# The menu for a terminal that can only print lines.
_tput_ask_for_number() {
  local _tput_number=0 _tput_item='' _tput_reply=''
  for _tput_item in "$@"; do
    _tput_number=$((_tput_number + 1))
    _tput_make_safe "$_tput_item"
    _tput_show "  $_tput_number) $_tput_value$_tput_newline"
  done

  while :; do
    _tput_read_reply "$_tput_question [1-$_tput_count] " || return "$?"
    case $_tput_reply in '' | 0* | *[!0123456789]* | ??????????*) continue ;; esac
    _tput_chosen=$((_tput_reply - 1))
    if _tput_holds "$((_tput_chosen < _tput_count))"; then return 0; fi
  done
}
