# Builds the rows of a frame. The caller declares these, and _tput_start_rows fills them in:
#   _tput_height, _tput_width   the window's size
#   _tput_rows                  the rows so far, each after a return and a newline
#   _tput_row_count             how many those are

# _tput_start_rows 'LINES COLUMNS'
_tput_start_rows() { _tput_height=${1% *} _tput_width=${1#* } _tput_rows='' _tput_row_count=0; }

# Adds the text $1 as one row, made safe and cut at the window's edge.
_tput_add_row() {
  local _tput_out=''
  _tput_add_safe_text "$_tput_width" "$1"
  _tput_rows=$_tput_rows$_tput_return$_tput_newline$_tput_out
  _tput_row_count=$((_tput_row_count + 1))
}

# _tput_add_wrapped TEXT [INDENT]
# Adds all of TEXT, which is safe already, on as many rows as it needs. The later ones start with
# the spaces INDENT. The terminal is not left to wrap it, since then the rows could not be counted.
_tput_add_wrapped() {
  local _tput_unplaced="$1" _tput_indent='' _tput_columns_left="$_tput_width"
  while :; do
    _tput_find_row_text "$((_tput_columns_left < 2 ? 2 : _tput_columns_left))" "$_tput_unplaced"
    _tput_rows=$_tput_rows$_tput_return$_tput_newline$_tput_indent$_tput_value
    _tput_row_count=$((_tput_row_count + 1))
    _tput_same "$_tput_value" "$_tput_unplaced" && return 0
    _tput_unplaced=${_tput_unplaced#"$_tput_value"} _tput_indent=${2-}
    _tput_columns_left=$((_tput_width - ${#_tput_indent}))
  done
}

# _tput_find_row_text WIDTH TEXT
# Sets _tput_value to as much of the start of TEXT as fits in WIDTH. A short word is not split.
_tput_find_row_text() {
  _tput_repeat '?' "$1"
  case $2 in $_tput_value?*) ;; *) _tput_value=$2 && return 0 ;; esac
  _tput_value=${2%%"${2#$_tput_value}"}

  # Where each byte is not a column, a walk finds the place, and a newline is its mark for the cut.
  case $_tput_value in
    *[!\ -~]*)
      local _tput_mark="$_tput_newline" _tput_guessing=yes
      _tput_walk _tput_blank_control control _tput_give_start "$(($1 + 1))" "$2"
      _tput_same "$_tput_value" "$2" && return 0
      ;;
  esac
  local _tput_last_word="${_tput_value##* }"
  if _tput_holds "$((${#_tput_last_word} < $1 / 3 && ${#_tput_last_word} < ${#_tput_value}))"; then
    _tput_value=${_tput_value%"$_tput_last_word"}
  fi
}

_tput_give_start() {
  if _tput_some "$_tput_cut_columns"; then _tput_whole=${_tput_cut%%"$_tput_newline"*}; fi
  _tput_value=$_tput_settled$_tput_whole
}

# _tput_trim_rows ROOM FIRST LAST
# Leaves at most ROOM rows. Those numbered FIRST to LAST, counting from 1, are the last to go.
_tput_trim_rows() {
  local _tput_room="$1" _tput_first="$2" _tput_last="$3" _tput_break="$_tput_return$_tput_newline"
  while _tput_holds "$((_tput_row_count > _tput_room))"; do
    if _tput_holds "$((_tput_row_count > _tput_last || _tput_first <= 1))"; then
      # The row that goes may be the one that ended a style.
      _tput_rows=${_tput_rows%"$_tput_break"*}
      case $_tput_rows in *"$_tput_esc"*) _tput_rows="$_tput_rows${_tput_esc}[m" ;; esac
    else
      _tput_rows=$_tput_break${_tput_rows#"$_tput_break"*"$_tput_break"}
      _tput_first=$((_tput_first - 1)) _tput_last=$((_tput_last - 1))
    fi
    _tput_row_count=$((_tput_row_count - 1))
  done
}
