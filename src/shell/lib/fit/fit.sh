# Padding or cutting text to a width.

# _tput_add_fitted ALIGNMENT WIDTH TEXT
# Adds TEXT to _tput_out, in exactly WIDTH columns. Fails for a wrong ALIGNMENT or WIDTH.
_tput_add_fitted() {
  local _tput_left_halves=0
  case $1 in
    left) ;;
    center | centre) _tput_left_halves=1 ;;
    right) _tput_left_halves=2 ;;
    *) return 1 ;;
  esac
  case $2 in
    0) return 0 ;;
    '' | 0* | *[!0123456789]* | ??????*) return 1 ;;
  esac
  case $(($2 > 65535)) in 1) return 1 ;; esac
  _tput_walk_line style _tput_add_padded "$2" "$3"
}

# Adds the text that _tput_walk has built to _tput_out, with spaces to fill the room.
_tput_add_padded() {
  _tput_choose_form
  local _tput_spare="$((_tput_room - _tput_columns))"
  local _tput_left="$((_tput_spare * _tput_left_halves / 2))"
  _tput_repeat ' ' "$_tput_left"
  _tput_out=$_tput_out$_tput_value$_tput_settled$_tput_whole
  _tput_repeat ' ' "$((_tput_spare - _tput_left))"
  _tput_out=$_tput_out$_tput_value
}
