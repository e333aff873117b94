# Showing other people's text.

# _tput_add_safe_text WIDTH TEXT
# Adds TEXT to _tput_out, cut to WIDTH, with no control or sequence but its styles. Those end there.
_tput_add_safe_text() {
  # Most rows of a menu are short and plain, and need no walk.
  case $2 in
    *[!\ -~]*) ;;
    *) case $((${#2} <= $1)) in 1) _tput_out=$_tput_out$2 && return 0 ;; esac ;;
  esac

  # A guess at an uncommon width is better than starting a program for each frame.
  local _tput_guessing=yes
  _tput_walk_line control _tput_add_unpadded "$1" "$2"
}

_tput_add_unpadded() {
  _tput_choose_form
  _tput_out=$_tput_out$_tput_settled$_tput_whole
  case $_tput_settled$_tput_whole in *"$_tput_esc"*) _tput_out="$_tput_out${_tput_esc}[m" ;; esac
}

# Sets _tput_value to all of the text $1, made safe in the same way.
_tput_make_safe() {
  local _tput_out=''
  _tput_as_bytes _tput_add_safe_text 999999999 "$1"
  _tput_value=$_tput_out
}

# _tput_join_lines TEXT SEPARATOR
# Sets _tput_value to TEXT with SEPARATOR in place of each newline.
_tput_join_lines() {
  local _tput_rest="$1"
  _tput_value=''
  while :; do
    case $_tput_rest in *"$_tput_newline"*) ;; *) break ;; esac
    _tput_value=$_tput_value${_tput_rest%%"$_tput_newline"*}$2
    _tput_rest=${_tput_rest#*"$_tput_newline"}
  done
  _tput_value=$_tput_value$_tput_rest
}
