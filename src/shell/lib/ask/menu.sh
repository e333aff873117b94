# The menu of tput_choose: a state, a function that takes a key, and a function that draws.
#   _tput_left, _tput_right   the filter, as it is being edited
#   _tput_filter              the filter that the next two are for
#   _tput_matches             the lines of _tput_labels that it leaves, best first
#   _tput_match_count         how many those are
#   _tput_marked              the place among them of the one that is marked, counting from 1
#   _tput_unfiltered_mark     where the mark was before there was a filter
#   _tput_top, _tput_page     the place of the first one on the screen, and how many fit there
#   _tput_shown               those on the screen, and _tput_shown_range their places

_tput_run_menu() {
  local _tput_left='' _tput_right='' _tput_filter='' _tput_matches="$_tput_labels" _tput_texts=''
  local _tput_match_count="$_tput_count" _tput_marked=1 _tput_unfiltered_mark=1
  local _tput_top=1 _tput_page=1 _tput_shown='' _tput_shown_range='' _tput_result=0
  _tput_some "$_tput_many" || _tput_marked=$((${_tput_picked:-1}))
  # j and k move the mark only where no filter could start with them.
  local _tput_own_keys=' jk'
  case $_tput_labels in *[jkJK]*) _tput_own_keys=' ' ;; esac

  _tput_show_intro
  _tput_take_keys _tput_take_menu_key _tput_draw_menu || _tput_result=$?
  if _tput_holds "$_tput_result"; then _tput_leave_unanswered; fi
  return "$_tput_result"
}

_tput_take_menu_key() {
  # Until a filter has begun, some keys have another meaning.
  if _tput_none "$_tput_left$_tput_right"; then
    case $_tput_pressed in
      escape | ctrl-d) _tput_outcome=1 ;;
      j) _tput_pressed=down ;;
      k) _tput_pressed=up ;;
      space) _tput_some "$_tput_many" || return 0 ;;
    esac
  fi

  case $_tput_pressed in
    enter) _tput_accept_menu ;;
    escape) _tput_left='' _tput_right='' ;;
    down | tab | ctrl-n) _tput_step_mark 1 ;;
    up | shift-tab | ctrl-p) _tput_step_mark -1 ;;
    page-down) _tput_move_mark "$_tput_page" ;;
    page-up) _tput_move_mark "-$_tput_page" ;;
    home) _tput_move_mark "-$_tput_count" ;;
    end) _tput_move_mark "$_tput_count" ;;
    space) if _tput_some "$_tput_many"; then _tput_tick_marked; else _tput_edit; fi ;;
    ctrl-a) if _tput_some "$_tput_many"; then _tput_tick_all; else _tput_edit; fi ;;
    *) _tput_edit ;;
  esac
}

_tput_accept_menu() {
  _tput_find_marked_number || return 0
  _tput_some "$_tput_many" || _tput_picked="$_tput_value "
  _tput_outcome=0
}

_tput_tick_marked() { if _tput_find_marked_number; then _tput_toggle "$_tput_value"; fi; }
_tput_tick_all() { if _tput_apply_filter; then _tput_toggle "$_tput_matches"; fi; }

# Sets _tput_value to the number of the marked item. Fails if the filter leaves none.
_tput_find_marked_number() {
  _tput_apply_filter || return 1
  _tput_value=$_tput_marked
  _tput_some "$_tput_filter" || return 0
  _tput_feed "$_tput_matches" sed -n "${_tput_marked}p"
  _tput_value=${_tput_value%%:*}
}

# Moves the mark by $1, which is 1 or -1, and round the ends.
_tput_step_mark() {
  _tput_apply_filter || return 0
  _tput_marked=$(((_tput_marked - 1 + $1 + _tput_match_count) % _tput_match_count + 1))
}

# Moves the mark by $1, or as far as an end.
_tput_move_mark() {
  _tput_apply_filter || return 0
  _tput_clamp "$((_tput_marked + $1))" 1 "$_tput_match_count"
  _tput_marked=$_tput_value
}

# _tput_clamp NUMBER LEAST MOST
# Sets _tput_value to NUMBER, kept within those bounds. LEAST wins if they cross.
_tput_clamp() {
  _tput_value=$(($1 > $3 ? $3 : $1))
  _tput_value=$((_tput_value < $2 ? $2 : _tput_value))
}

# Narrows the menu to the filter, if that has been edited. Fails if no item is left.
_tput_apply_filter() {
  if ! _tput_same "$_tput_left$_tput_right" "$_tput_filter"; then
    _tput_some "$_tput_filter" || _tput_unfiltered_mark=$_tput_marked
    _tput_filter=$_tput_left$_tput_right _tput_shown_range=''
    _tput_narrow_menu
  fi
  _tput_holds "$_tput_match_count"
}

_tput_narrow_menu() {
  if _tput_none "$_tput_filter"; then
    _tput_matches=$_tput_labels _tput_match_count=$_tput_count _tput_marked=$_tput_unfiltered_mark
  else
    _tput_find_matches "$_tput_filter"
    _tput_marked=1
  fi
}
