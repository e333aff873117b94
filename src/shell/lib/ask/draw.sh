# tput_draw: the lines that a script gives, as a frame.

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
