# tput_draw. A frame starts at the cursor, which goes back to its top left after each drawing. So no
# row is ever named, and the terminal may scroll the frame, or wrap it anew, as it likes.

_tput_do_draw() {
  _tput_is_on inline && _tput_is_ansi || return 0
  _tput_at_tty _tput_draw_in_window "$@" || return 0
}

_tput_draw_in_window() {
  _tput_find_window
  _tput_as_bytes _tput_draw_frame "$_tput_value" "$@"
}

# _tput_draw_frame 'LINES COLUMNS' LINE...
_tput_draw_frame() {
  local _tput_height="${1% *}" _tput_width="${1#* }" _tput_line='' _tput_rows=0 _tput_out=''
  shift
  for _tput_line in "$@"; do
    case $_tput_rows in
      0) ;;
      "$_tput_height") break ;;
      *) _tput_out=$_tput_out$_tput_return$_tput_newline ;;
    esac
    _tput_add_safe_text "$_tput_width" "$_tput_line"
    _tput_rows=$((_tput_rows + 1))
  done
  case $_tput_rows in 0 | 1) ;; *) _tput_out="$_tput_out${_tput_esc}[$((_tput_rows - 1))A" ;; esac

  local _tput_frame="$_tput_out$_tput_return"
  _tput_out=''
  _tput_add_frame_erasure
  _tput_add_unwrapped "$_tput_frame"
  _tput_show "$_tput_out"
}
