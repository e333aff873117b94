# Showing other people's text, and the few styles and signs that go with it.

# Writes $1 to the terminal, which is on standard input.
_tput_show() { _tput_write "$1" >&0 2>/dev/null; }

# _tput_add_safe_text WIDTH TEXT
# Adds TEXT to _tput_out, cut to WIDTH, with no control or sequence but its styles. Those end there.
_tput_add_safe_text() {
  # A guess at an uncommon width is better than starting a program for each frame.
  local _tput_guessing=yes
  _tput_walk_line control _tput_add_unpadded "$1" "$2"
  case $2 in *"$_tput_esc"*) _tput_out="$_tput_out${_tput_esc}[m" ;; esac
}

_tput_add_unpadded() {
  _tput_choose_form
  _tput_out=$_tput_out$_tput_settled$_tput_whole
}

# Sets _tput_value to all of the text $1, made safe in the same way.
_tput_make_safe() {
  local _tput_out=''
  _tput_add_safe_text 999999999 "$1"
  _tput_value=$_tput_out
}

# Adds $1 to _tput_out, with wrapping off meanwhile. A line that took a second row would not be
# erased, and it can if a width was guessed, or if the window has only just become narrower.
_tput_add_unwrapped() {
  _tput_is_on no-wrap || _tput_add_mode_start no-wrap
  _tput_out=$_tput_out$1
  _tput_is_on no-wrap || _tput_add_mode_ending no-wrap
}

# _tput_paint bold|dim|red|green|cyan TEXT
# Sets _tput_value to TEXT in that style, unless the terminal or the user wants none.
_tput_paint() {
  local _tput_code=''
  case $1 in bold) _tput_code=1 ;; dim) _tput_code=2 ;; esac
  if _tput_none "${NO_COLOR-}"; then
    case $1 in red) _tput_code=31 ;; green) _tput_code=32 ;; cyan) _tput_code=36 ;; esac
  fi
  _tput_colour_choice
  if _tput_some "$_tput_code" && ! _tput_same "$_tput_value" off && _tput_is_ansi; then
    _tput_value="${_tput_esc}[${_tput_code}m$2${_tput_esc}[m"
  else
    _tput_value=$2
  fi
}

# Whether signs need not be ASCII. The Linux console's fonts have few others.
_tput_has_signs() {
  case $_tput_term in linux*) return 1 ;; esac
  _tput_is_utf8
}

_tput_is_in_ci() { _tput_some "${CI-}" && ! _tput_means_zero "$CI"; }
