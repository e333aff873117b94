# The items of tput_choose. sed and grep go through them, which a shell would be slow to do.
#   _tput_items   a line for each: its number, counting from 1, a colon, and its text
#   _tput_count   how many there are

# _tput_list_items ITEM...
# Sets those two, and picks the defaults. Fails, and says why, if there can be no menu.
_tput_list_items() {
  local _tput_item='' _tput_printer=_tput_number_lines
  if _tput_none "$_tput_by_lines"; then
    _tput_defaults=$_tput_whole_defaults _tput_printer=_tput_number_items
  fi
  if _tput_some "$_tput_many" && _tput_none "$_tput_by_lines"; then
    for _tput_item in "$@"; do
      case $_tput_item in
        *"$_tput_newline"*)
          _tput_complain 'with --many, an ITEM cannot have a newline; --lines splits it'
          return 2
          ;;
      esac
    done
  fi

  _tput_run_text_tools "$_tput_printer" "$@"
  _tput_items=$_tput_value
  _tput_some "$_tput_items" || { _tput_complain 'tput_choose has no lines to offer' && return 1; }
  _tput_as_bytes _tput_find_last_line "$_tput_items"
  _tput_count=${_tput_value%%:*}

  _tput_some "$_tput_defaults" || return 0
  _tput_run_text_tools _tput_print_default_numbers
  _tput_picked=$_tput_value
  _tput_some "$_tput_many" || _tput_picked=${_tput_picked:+${_tput_picked%% *} }
}

_tput_number_lines() {
  "$_tput_builtin" printf '%s\n' "$@" | command grep -a -v '^$' | command grep -a -n ''
}

# An item has one line of the list, so a tab stands for a newline in it. Either shows as a space.
_tput_number_items() {
  local _tput_number=0
  for _tput_item in "$@"; do
    case $_tput_item in
      *"$_tput_newline"*) _tput_join_lines "$_tput_item" "$_tput_tab" && _tput_item=$_tput_value ;;
    esac
    _tput_number=$((_tput_number + 1))
    "$_tput_builtin" printf '%s:%s\n' "$_tput_number" "$_tput_item"
  done
}

# Sets _tput_value to the last line of $1, which ends with a newline.
_tput_find_last_line() {
  _tput_value=${1%"$_tput_newline"}
  _tput_value=${_tput_value##*"$_tput_newline"}
}

# Each line has an x before it here, since not every grep can look for an empty one.
_tput_print_default_numbers() {
  _tput_capture _tput_print_marked_defaults
  _tput_write "$_tput_items" | command sed 's/^[0-9]*:/x/' |
    command grep -a -n -x -F -e "$_tput_value" | command sed 's/:.*//' | command tr '\n' ' '
}

_tput_print_marked_defaults() { _tput_write "$_tput_defaults" | command sed 's/^/x/'; }

# Sets _tput_value to the picked items in the list's order, each with a newline after it.
_tput_find_picked() {
  local _tput_out=''
  _tput_each_word _tput_add_pick "$_tput_picked"
  _tput_run_text_tools _tput_print_items "$_tput_out"
}

_tput_add_pick() { _tput_out="$_tput_out$1p;"; }

# Prints the texts of the items that the sed commands $1 print.
_tput_print_items() { _tput_write "$_tput_items" | command sed -n "s/^[0-9]*://;$1"; }

# Prints the lines of the list whose text holds $1, and then how many those are. Their styles are
# taken out first, or a digit would be found in those.
_tput_print_matches() {
  _tput_write "$_tput_items" | command sed -e 's/^[0-9]*://' -e "s/$_tput_esc\\[[0-9;:]*m//g" |
    command grep -a -n -i -F -e "$1" | command sed -n -e p -e '$='
}

# _tput_print_range LINES FIRST LAST
_tput_print_range() { _tput_write "$1" | command sed -n "$2,$3p"; }

# Ticks the item whose number is $1, or takes its tick away.
_tput_toggle() {
  _tput_value=" $_tput_picked"
  if _tput_among "$1" "$_tput_picked"; then
    _tput_value="${_tput_value%% "$1" *} ${_tput_value#* "$1" }"
    _tput_picked=${_tput_value# }
  else
    _tput_picked="$_tput_picked$1 "
  fi
}
