# Showing other people's text, and the few styles and signs that go with it.

# Writes $1 to the terminal, which is on standard input.
_tput_show() { _tput_write "$1" >&0 2>/dev/null; }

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

# Sets _tput_strong, _tput_faint, _tput_accent, _tput_good and _tput_bad to what starts each look,
# by the rules of tput_style for standard output. The accent is magenta, which can be read on a
# light background as on a dark one. The colours go by number, which is quicker than by name.
_tput_find_looks() {
  local _tput_styles=off _tput_reset='' _tput_red=1 _tput_green=2 _tput_magenta=5 _tput_out=''
  _tput_choose_styles
  _tput_read_style bold && _tput_strong=$_tput_out
  _tput_read_style dim && _tput_faint=$_tput_out
  _tput_read_style "$_tput_magenta" && _tput_accent=$_tput_out
  _tput_read_style "$_tput_green" && _tput_good=$_tput_out
  _tput_read_style "$_tput_red" && _tput_bad=$_tput_out
  _tput_had_its_code
}

# _tput_paint LOOK TEXT
# Sets _tput_value to TEXT in that look.
_tput_paint() { _tput_value="$1$2${1:+${_tput_esc}[m}"; }

# Whether signs need not be ASCII. The Linux console's fonts have few others.
_tput_has_signs() {
  case $_tput_term in linux*) return 1 ;; esac
  _tput_is_utf8
}

# Whether what is on the screen may be drawn over. A screen reader can follow only added lines.
_tput_can_redraw() { ! _tput_is_switched_on "${ACCESSIBLE-}" && _tput_is_ansi; }

_tput_is_in_ci() { _tput_is_switched_on "${CI-}"; }
_tput_is_switched_on() { _tput_some "$1" && ! _tput_means_zero "$1"; }
