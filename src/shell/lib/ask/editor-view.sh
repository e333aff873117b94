# Shows the line that editor.sh describes.
#   _tput_hiding    what hides the terminal's cursor, and _tput_unhiding what shows it
#   _tput_placing   what puts that cursor at the place in the line, or nothing if it stays hidden

# Sets _tput_value to the text $1 as it may be shown: safe, or if _tput_secret is set, as a star for
# each character.
_tput_find_shown() {
  _tput_some "$_tput_secret" || { _tput_make_safe "$1"; return 0; }
  local _tput_right="$1" _tput_cut_out='' _tput_plain='' _tput_stars=0
  while _tput_some "$_tput_right"; do
    # A run of ASCII is counted at once, but for its last letter, which may have an accent.
    _tput_plain=${_tput_right%%[!\ -~]*}
    _tput_plain=${_tput_plain%?}
    _tput_right=${_tput_right##"$_tput_plain"} _tput_stars=$((_tput_stars + ${#_tput_plain} + 1))
    _tput_cut_right
  done
  _tput_repeat '*' "$_tput_stars"
}

# _tput_add_edited_rows LEAD ROOM
# Starts a frame with LEAD and the line, on at most ROOM rows. If they fit on one, the terminal's
# cursor shows the place, since an input method composes there. Writing what comes before that
# place again takes the cursor to it, whatever the widths of the characters.
_tput_add_edited_rows() {
  _tput_find_shown "$_tput_left"
  local _tput_start="$1$_tput_value"
  _tput_find_shown "$_tput_right"
  local _tput_line="$_tput_start$_tput_value "
  _tput_find_row_text "$_tput_width" "$_tput_line"
  if _tput_same "$_tput_value" "$_tput_line"; then
    _tput_add_wrapped "$_tput_line"
    _tput_placing=$_tput_start$_tput_unhiding
  else
    _tput_add_long_line "$_tput_start" "$2"
  fi
}

# _tput_add_long_line START ROOM
# The terminal's cursor must stay on a frame's first row, so a character in reverse stands for it.
_tput_add_long_line() {
  local _tput_right="$_tput_right" _tput_cut_out='' _tput_cursor="${_tput_esc}[7m" _tput_text=''
  _tput_cut_right
  _tput_find_shown "$_tput_cut_out"
  _tput_paint "$_tput_cursor" "${_tput_value:- }"
  _tput_text=$1$_tput_value
  _tput_find_shown "$_tput_right"
  _tput_add_wrapped "$_tput_text$_tput_value"

  # Rows go from the top only while the cursor is below the room that there is.
  local _tput_above="${_tput_rows%"$_tput_cursor"*}" _tput_cursor_row=0
  while :; do
    case $_tput_above in *"$_tput_newline"*) ;; *) break ;; esac
    _tput_above=${_tput_above%"$_tput_newline"*} _tput_cursor_row=$((_tput_cursor_row + 1))
  done
  _tput_trim_rows "$2" "$_tput_cursor_row" "$_tput_cursor_row"
}
