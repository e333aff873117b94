# tput_draw, and the drawing of any frame. A frame starts at the cursor, which goes back to its top
# row after each drawing. So no row is ever named, and the terminal may scroll the frame, or wrap
# it anew, as it likes.

_tput_do_draw() {
  _tput_is_on inline && _tput_is_ansi || return 0
  _tput_at_tty _tput_as_bytes _tput_draw_lines "$@" || return 0
}

# _tput_draw_lines LINE...
_tput_draw_lines() {
  local _tput_height=0 _tput_width=0 _tput_rows='' _tput_row_count=0 _tput_line=''
  _tput_find_window
  _tput_start_rows "$_tput_value"
  for _tput_line in "$@"; do
    _tput_holds "$((_tput_row_count < _tput_height))" || break
    _tput_add_row "$_tput_line"
  done
  _tput_show_rows '' ''
}

# _tput_show_rows BEFORE AFTER
# Replaces the frame with the rows that have been built. The bytes BEFORE and AFTER go around that.
_tput_show_rows() {
  local _tput_out="${_tput_rows#"$_tput_return$_tput_newline"}"
  _tput_add_move up "$((_tput_row_count - 1))"
  local _tput_frame="$_tput_out$_tput_return"
  _tput_out=$1
  _tput_add_frame_erasure
  _tput_add_unwrapped "$_tput_frame$2"
  _tput_show "$_tput_out"
}

# Adds $1 to _tput_out, with wrapping off meanwhile. A line that took a second row would not be
# erased, and it can if a width was guessed, or if the window has only just become narrower.
_tput_add_unwrapped() {
  _tput_is_on no-wrap || _tput_add_mode_start no-wrap
  _tput_out=$_tput_out$1
  _tput_is_on no-wrap || _tput_add_mode_ending no-wrap
}

# _tput_add_move up|down ROWS, or _tput_add_move save|restore
# Adds what moves the cursor to _tput_out. `down` keeps the column, and scrolls at the last row.
_tput_add_move() {
  case $1 in
    up) _tput_holds "$(($2 > 0))" || return 0; _tput_value="${_tput_esc}[$2A" ;;
    down) _tput_repeat "${_tput_esc}D" "$2" ;;
    save) _tput_value=${_tput_esc}7 ;;
    restore) _tput_value=${_tput_esc}8 ;;
  esac
  _tput_out=$_tput_out$_tput_value
}

# Puts the cursor at the start of an empty row. A window's width of spaces reaches the next row only
# if the cursor's line was unfinished, so the terminal need not be queried.
_tput_start_fresh_row() {
  _tput_some "$_tput_window" || _tput_note_window
  _tput_repeat ' ' "${_tput_window#* }"
  local _tput_out="$_tput_value"
  _tput_add_frame_erasure
  _tput_show "$_tput_out"
}
