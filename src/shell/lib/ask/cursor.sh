# Moving the cursor, and writing at it, without ever naming a row.

# Writes $1 to the terminal, which is on standard input.
_tput_show() { _tput_try_write "$1" >&0 2>/dev/null; }

# Writes $1. A signal can interrupt that, most of all while Ctrl-S or a slow line holds it up.
# Without the eval, zsh would then exit.
_tput_try_write() { eval '_tput_write "$1"'; }

# Adds $1 to _tput_out, with wrapping off meanwhile. A line that took a second row would not be
# erased, and it can if a width was guessed, or if the window has only just become narrower.
_tput_add_unwrapped() {
  _tput_is_on no-wrap || _tput_add_mode_start no-wrap
  _tput_out=$_tput_out$1
  _tput_is_on no-wrap || _tput_add_mode_ending no-wrap
}

# _tput_add_move up|down ROWS, or _tput_add_move save|restore
# Adds what moves the cursor to _tput_out. `down` keeps the column, and scrolls at the last row.
_tput_add_move() {
  case $1 in
    up) _tput_holds "$(($2 > 0))" || return 0; _tput_value="${_tput_esc}[$2A" ;;
    down) _tput_repeat "${_tput_esc}D" "$2" ;;
    save) _tput_value=${_tput_esc}7 ;;
    restore) _tput_value=${_tput_esc}8 ;;
  esac
  _tput_out=$_tput_out$_tput_value
}

# Puts the cursor at the start of an empty row. A window's width of spaces reaches the next row only
# if the cursor's line was unfinished, so the terminal need not be queried.
_tput_start_fresh_row() {
  _tput_find_window
  _tput_repeat ' ' "${_tput_value#* }"
  local _tput_out="$_tput_value"
  _tput_add_frame_erasure
  _tput_show "$_tput_out"
}
