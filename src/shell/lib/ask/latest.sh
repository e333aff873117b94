# The last lines of a step's output, for its spinner, which reads the file on descriptor 6.
#   _tput_latest          the last bytes of the output, as they came
#   _tput_lines           the last few lines in those, as plain text, each with a newline after it
#   _tput_quiet_turns     how many turns of the spinner have brought no more
#   _tput_awaits_person   set if the output has paused at a prompt or a dialog

# Brings those up to date. Text tools do the work, so that its cost does not grow with the output.
_tput_read_latest() {
  _tput_run_text_tools _tput_print_news <&6
  if _tput_none "$_tput_value"; then
    _tput_quiet_turns=$((_tput_quiet_turns + 1))
    if _tput_same "$_tput_quiet_turns" 2 && _tput_ends_asking; then _tput_awaits_person=yes; fi
    return 0
  fi
  _tput_latest=$_tput_latest$_tput_value _tput_quiet_turns=0 _tput_awaits_person=''
  if _tput_holds "$((${#_tput_latest} > 8192))"; then
    _tput_run_text_tools _tput_print_end "$_tput_latest"
    _tput_latest=$_tput_value
  fi
  _tput_run_text_tools _tput_print_plain_lines "$_tput_latest"
  _tput_lines=$_tput_value _tput_picture=''
}

# Whether the output ends in an unfinished line that is a dialog's or a prompt.
_tput_ends_asking() {
  local _tput_line="${_tput_latest##*"$_tput_newline"}"
  case $_tput_line in '') return 1 ;; esac
  _tput_run_text_tools _tput_places_cursor "$_tput_line" && return 0

  _tput_run_text_tools _tput_print_plain_lines "$_tput_line"
  case ${_tput_value%"$_tput_newline"} in
    *[:?] | *[:?\>]' ' | *[Yy]/[Nn][]\)]) ;;
    # A progress bar may end in a bracket too, but it goes back to the start of its line.
    *[]\)]' ') case $_tput_line in *"$_tput_return"*) return 1 ;; esac ;;
    *) return 1 ;;
  esac
}

# Whether the line $1 places the cursor by row and column.
_tput_places_cursor() { _tput_write "$1" | command grep -a "$_tput_esc\\[[0-9]*;[0-9]*H"; }

# Prints what is new on standard input, or if that is much, its start and its end. tail alone would
# not do, since some versions go back over what has been read.
_tput_print_news() {
  { _tput_capture _tput_become_dd 2048; } 4>&1
  case $_tput_value in *1+0*) (command tail -c 2048) ;; esac
}

_tput_print_end() { _tput_write "$1" | command tail -c 2048; }

# Prints the last lines of the text $1 that show anything, each from its last return, with no style.
_tput_print_plain_lines() {
  _tput_find_showing_script
  _tput_write "$1$_tput_newline" | command sed -E \
    -e "s/$_tput_esc\\[[01]*G/$_tput_return/g" -e "s/$_tput_return*\$//" -e "s/^.*$_tput_return//" \
    -e "$_tput_value" -e "s/$_tput_esc\\[[0-9;:]*m//g" -e '/^ *$/d' | command tail -n 5
}

# Adds the lines as rows, to go under the spinner. They take at most a third of the window, so
# that they stay on the screen even if a narrower window wraps them.
_tput_add_latest_rows() {
  local _tput_rest="$_tput_lines" _tput_line=''
  local _tput_room="$((_tput_height < 15 ? _tput_height / 3 : 5))"
  while _tput_some "$_tput_rest"; do
    _tput_line=${_tput_rest%%"$_tput_newline"*} _tput_rest=${_tput_rest#*"$_tput_newline"}
    # A line that is unfinished may be a question, whose end matters most.
    if _tput_none "$_tput_rest" && _tput_same "${_tput_latest%"$_tput_newline"}" "$_tput_latest"
    then
      _tput_add_wrapped "  $_tput_line" '  '
    else
      _tput_add_row "  $_tput_line"
    fi
  done
  _tput_trim_rows "$_tput_room" "$_tput_row_count" "$_tput_row_count"
}
