# Draws a frame. It starts at the cursor, which goes back to its top row after each drawing. So no
# row is ever named, and the terminal may scroll the frame, or wrap it anew, as it likes.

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
