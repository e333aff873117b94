# Reads one byte from the terminal on standard input, under _tput_as_bytes. The caller declares:
#   _tput_reader      which of the ways in reader.sh to use
#   _tput_read_size   how many bytes dd may take at once
#   _tput_waiting     all but the first of those

# _tput_read_byte MILLISECONDS
# Waits for less than a second, and sets _tput_byte. The status is 1 if no byte came, and 2 if the
# terminal cannot be read. The driver may turn a return into a newline, so here it always is one,
# and a return stands for NUL, which a variable cannot hold.
_tput_read_byte() {
  case $_tput_unread in
    ?*) _tput_byte=$_tput_unread && _tput_keep _tput_unread '' && return 0 ;;
  esac

  local _tput_got='' _tput_seconds="$((1000 + $1))"
  _tput_seconds=0.${_tput_seconds#1}
  case ${_tput_waiting:+waiting}$_tput_reader in
    zsh) builtin read -r -k 1 -u 0 -t "$_tput_seconds" _tput_got || return 1 ;;
    read) _tput_read_with_builtin "$1" || return "$?" ;;
    dd) _tput_read_with_dd "$1" || return "$?" ;;
    *) _tput_take_first "$_tput_waiting" ;;
  esac
  # Only zsh can hold NUL, which is the character whose number is 0.
  case $_tput_shell in zsh) eval '((#_tput_got)) || _tput_got=' ;; esac

  case $_tput_got in
    '') _tput_byte=$_tput_return ;;
    "$_tput_return") _tput_byte=$_tput_newline ;;
    *) _tput_byte=$_tput_got ;;
  esac
}

# Sets _tput_got to the first byte of $1, and _tput_waiting to the rest.
_tput_take_first() {
  _tput_waiting=${1#?}
  _tput_got=${1%%"$_tput_waiting"}
}

# Sets _tput_got within $1 milliseconds. Only in REPLY does `read` keep a space.
_tput_read_with_builtin() {
  # If REPLY is read-only, `command` keeps the shell alive, but makes no variable in busybox.
  if ! command local REPLY='' 2>/dev/null; then
    _tput_read_with_dd "$1"
    return "$?"
  fi
  local REPLY='' _tput_on_interrupt=_tput_stop_read

  # With a time of 0, `read` only looks.
  case $1 in 0) command read -t 0 && _tput_seconds=0.1 || return 1 ;; esac

  # It can time out and still have read the byte. Descriptor 18 is for _tput_stop_read, and copying
  # the terminal to it with <& would crash bash 4 in a script that comes from a pipe.
  command read -r -n 1 -d '' -t "$_tput_seconds" -u 18 18>&0 || _tput_some "$REPLY" || return 1
  _tput_got=$REPLY
}

# bash runs a trap inside its `read`, and crashes if that times out before a subshell in the trap.
# Another `read` stops the clock. The first would then wait for ever, so it gets an end of file.
_tput_stop_read() {
  if _tput_same "$_tput_shell" bash && _tput_is_tty 18; then
    exec 18</dev/null
    command read -r -t 1 -u 18
  fi
}

# Sets _tput_got within $1 milliseconds. The driver waits in tenths of a second, so a shorter wait
# is a look, a sleep and another look.
_tput_read_with_dd() {
  # A trap may have called tput_leave, and another program may have put the line back.
  _tput_is_on keys || return 2
  local _tput_timing="-icanon min 0 time $(($1 / 100))"
  _tput_same "$_tput_adjusted" "$_tput_timing" || _tput_adjust_line "$_tput_timing"
  _tput_try_dd
  case $? in 0) return 0 ;; 2) return 2 ;; esac

  _tput_holds "$(($1 > 0 && $1 < 100))" || return 1
  _tput_run_tool sleep "$_tput_seconds"
  _tput_try_dd
}

_tput_try_dd() {
  # bash would warn of a NUL.
  _tput_capture _tput_print_bytes_and_count 2>/dev/null || return 2
  _tput_take_first "${_tput_value%?}"
  ! _tput_same "$_tput_value" 0
}

# Prints the bytes, and then 1 if dd counted any, else 0. That tells NUL from nothing, and keeps a
# newline. The counts are captured apart from the bytes, since not every dd prints them last.
_tput_print_bytes_and_count() {
  { _tput_capture _tput_become_dd "$_tput_read_size"; } 4>&1 || return 1
  case $_tput_value in *1+0* | *0+1*) _tput_write 1 ;; *) _tput_write 0 ;; esac
}
