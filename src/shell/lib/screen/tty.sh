# Finding the terminal.

# _tput_at_tty COMMAND...
# Runs COMMAND with the terminal on standard input. Fails if there is none.
_tput_at_tty() {
  local _tput_stream=''
  if _tput_find_stream; then _tput_stream=$_tput_value; fi

  # A stream may be open one way only, so the terminal is opened afresh where that is allowed. After
  # su it is not, but /dev/tty is the same terminal.
  if _tput_some "$_tput_stream" && _tput_can_open /dev/fd/0 <&"$_tput_stream"; then
    "$@" <>"/dev/fd/$_tput_stream"
  elif _tput_can_open /dev/tty; then
    "$@" <>/dev/tty
  else
    _tput_some "$_tput_stream" && "$@" <&"$_tput_stream"
  fi
}

# Whether $1 opens as a terminal. Without the inner braces, FreeBSD's sh would end if it does not.
_tput_can_open() { { { _tput_is_tty 0; } <>"$1"; } 2>/dev/null; }
