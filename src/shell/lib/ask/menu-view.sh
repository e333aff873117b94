# Draws the menu, from the state that menu.sh describes: the prompt, the items, and a row of hints.

_tput_draw_menu() {
  local _tput_height=0 _tput_width=0 _tput_rows='' _tput_row_count=0 _tput_placing=''
  _tput_start_rows "$_tput_window"
  if _tput_some "$_tput_left$_tput_right"; then
    _tput_add_edited_rows "$_tput_spaced_prompt" "$((_tput_height / 2 + 1))"
  else
    _tput_add_wrapped "$_tput_prompt"
  fi

  # The intro and a row of what came before it stay in view, unless that leaves too few for items.
  local _tput_room="$((_tput_height - _tput_row_count - 1))"
  _tput_clamp "$((_tput_room - _tput_intro_rows - 1))" 5 "$_tput_room"
  _tput_clamp "$_tput_value" 1 "$_tput_room"
  _tput_page=$_tput_value

  if _tput_apply_filter; then
    _tput_add_items "$_tput_room"
  else
    _tput_add_row '  (nothing matches)'
  fi
  _tput_add_hints
  # A very low window loses the filter's row.
  if _tput_holds "$((_tput_height < 2))"; then _tput_placing=''; fi
  _tput_trim_rows "$_tput_height" "$((_tput_row_count - 1))" "$((_tput_row_count - 1))"
  _tput_show_rows "$_tput_hiding" "$_tput_placing"
}

# Adds a page of items. The marked one is shown whole, on up to $1 rows, and the others give way.
_tput_add_items() {
  _tput_scroll_to_mark
  local _tput_heading="$_tput_rows" _tput_heading_count="$_tput_row_count" _tput_box=''
  local _tput_unshown="$_tput_shown" _tput_line='' _tput_place="$_tput_top" _tput_marked_end=0
  local _tput_look=''
  _tput_rows='' _tput_row_count=0

  while :; do
    case $_tput_unshown in '') break ;; esac
    _tput_line=${_tput_unshown%%"$_tput_newline"*} _tput_unshown=${_tput_unshown#*"$_tput_newline"}
    case $_tput_many in ?*) _tput_find_box "${_tput_line%%:*}" ;; esac
    case $_tput_place in
      "$_tput_marked") _tput_add_marked "${_tput_line#*:}"; _tput_marked_end=$_tput_row_count ;;
      *) _tput_add_row "  $_tput_look$_tput_box${_tput_line#*:}" ;;
    esac
    _tput_place=$((_tput_place + 1))
  done

  local _tput_marked_start="$((_tput_marked - _tput_top + 1))"
  _tput_clamp "$((_tput_marked_end - _tput_marked_start + 1))" "$_tput_page" "$1"
  _tput_trim_rows "$_tput_value" "$_tput_marked_start" "$_tput_marked_end"
  _tput_rows=$_tput_heading$_tput_rows _tput_row_count=$((_tput_heading_count + _tput_row_count))
}

# Sets _tput_top and _tput_shown, so that the page is full and has the marked item.
_tput_scroll_to_mark() {
  _tput_clamp "$_tput_top" 1 "$((_tput_match_count - _tput_page + 1))"
  _tput_clamp "$_tput_value" "$((_tput_marked - _tput_page + 1))" "$_tput_marked"
  _tput_top=$_tput_value
  _tput_clamp "$((_tput_top + _tput_page - 1))" 1 "$_tput_match_count"
  local _tput_bottom="$_tput_value"

  if _tput_same "$_tput_shown_range" "$_tput_top $_tput_bottom"; then return 0; fi
  _tput_feed "$_tput_matches" sed -n "$_tput_top,${_tput_bottom}p"
  _tput_shown=$_tput_value _tput_shown_range="$_tput_top $_tput_bottom"
}

# Sets _tput_box and _tput_look for the item whose number is $1.
_tput_find_box() {
  case " $_tput_picked" in
    *" $1 "*) _tput_box='[x] ' _tput_look=$_tput_accent ;;
    *) _tput_box='[ ] ' _tput_look='' ;;
  esac
}

_tput_add_marked() {
  local _tput_sign='>'
  if _tput_has_signs; then _tput_sign=$_tput_pointer; fi
  _tput_paint "$_tput_strong$_tput_accent" "$_tput_sign $_tput_box$1"
  _tput_add_wrapped "$_tput_value" "  ${_tput_box:+    }"
}

_tput_add_hints() {
  local _tput_hints='Up/Down' _tput_enter='Enter chooses' _tput_escape='Esc cancels, type to filter'
  if _tput_has_signs; then _tput_hints=$_tput_arrows; fi
  if _tput_holds "$((_tput_match_count > _tput_page))"; then
    _tput_hints="$_tput_marked/$_tput_match_count, $_tput_hints"
  fi
  if _tput_some "$_tput_many"; then
    _tput_hints="$_tput_tick_count ticked, $_tput_hints"
    _tput_enter='Space ticks, Ctrl-A all, Enter ends'
  fi
  _tput_none "$_tput_filter" || _tput_escape='Esc clears the filter'
  _tput_paint "$_tput_faint" "$_tput_hints, $_tput_enter, $_tput_escape"
  _tput_add_row "$_tput_value"
}
