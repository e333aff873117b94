# Measuring text.

# Sets _tput_value to the columns that the widest line of $1 takes.
_tput_find_width() {
  # A long text is slow to walk through, and is often plain.
  case $((${#1} > 400)) in 1) _tput_as_bytes _tput_count_plain "$1" && return 0 ;; esac
  local _tput_widest=0
  # A line is measured at its end.
  _tput_walk _tput_move_column style _tput_give_widest 999999999 "$1$_tput_newline"
}

# Sets _tput_value to the length of $1. Fails unless that is all printable ASCII.
_tput_count_plain() { case $1 in *[!\ -~]*) return 1 ;; *) _tput_value=${#1} ;; esac }

_tput_give_widest() { _tput_value=$_tput_widest; }

# What the control in _tput_run does to the column. It is never text, so this always fails.
_tput_move_column() {
  _tput_widest=$((_tput_columns > _tput_widest ? _tput_columns : _tput_widest))
  case $_tput_run in
    "$_tput_tab") _tput_columns=$((_tput_columns / 8 * 8 + 8)) ;;
    "$_tput_backspace") _tput_columns=$((_tput_columns > 0 ? _tput_columns - 1 : 0)) ;;
    "$_tput_newline" | "$_tput_return" | "$_tput_form_feed") _tput_columns=0 ;;
  esac
  return 1
}
