# Reads one byte from the terminal on standard input, under _tput_as_bytes, and tells the time. Sets _tput_byte, _tput_now,
# _tput_adjusted, and _tput_unread, which holds a byte that was read too early until the next call.

# Takes the milliseconds to wait, fewer than 1000. The driver may turn a return into a newline, so here it always is one,
# and a return stands for NUL, which a variable cannot hold.
_tput_read_byte() {
  \local REPLY="$_tput_unread" _tput_seconds="$((1000 + $1))"
  _tput_seconds=0.${_tput_seconds#1}
  # Of the shells that count as sh, only busybox has FUNCNAME, and with it bash's `read`. That only looks if the time is
  # 0, and can time out and still have read the byte. Where wait.sh has found a trap that it is unsafe for, dd reads.
  case $REPLY:${_tput_trap-}$_tput_shell${BASH_VERSION-}:${FUNCNAME-} in
    ?:*) _tput_byte=$REPLY && _tput_keep _tput_unread '' && \return 0 ;;
    :zsh*) \builtin read -r -k 1 -u 0 -t "$_tput_seconds" && \eval '((#REPLY)) || REPLY=' ;;
    :bash[!3]* | :sh*:_tput_read_byte)
      case $1 in 0) \command read -t 0 && _tput_seconds=0.1 || \return 1 ;; esac
      # interrupt.sh has the reason for the descriptor. Copying it with <& would crash bash 4 in a script from a pipe.
      \command read -r -n 1 -d '' -t "$_tput_seconds" -u 59 59>&0 || [ -n "$REPLY" ]
      ;;
    *) _tput_read_with_dd "$1" ;;
  esac || \return 1
  case $REPLY in '') _tput_byte=$_tput_return ;; "$_tput_return") _tput_byte=$_tput_newline ;; *) _tput_byte=$REPLY ;; esac
}

# The driver can wait in tenths of a second. A shorter wait is a sleep.
_tput_read_with_dd() {
  [ "${_tput_adjusted#* time }" = "$(($1 / 100))" ] || _tput_adjust " min 0 time $(($1 / 100))"
  _tput_try_dd || case $1 in 0 | ???) \return 1 ;; *) _tput_run_tool "sleep $_tput_seconds"; _tput_try_dd ;; esac
}

# dd's count of what it read tells NUL from nothing, and keeps a newline from being the last of its output.
_tput_try_dd() {
  _tput_run_tool 'dd bs=1 count=1'
  case $_tput_value in *'1+0 rec'*) REPLY=${_tput_value%%'1+0 rec'*} ;; *) \return 1 ;; esac
}

# Takes settings for the line, which tput_key undoes at its end.
_tput_adjust() {
  _tput_adjusted=$1
  _tput_set_line "${1# }"
}

# Sets _tput_now to a time in milliseconds. Fails where only a process could tell it.
_tput_read_clock() {
  \local REPLY=''
  case $_tput_shell${BASH_VERSION-}:${EPOCHREALTIME-} in
    bash[5-9]*:?*) REPLY=${EPOCHREALTIME%???} ;;
    zsh*) \eval 'REPLY="${(%):-"%D{%s.%.}"}"' ;;
    *) { "$_tput_builtin" read -r REPLY </proc/uptime; } 2>/dev/null && REPLY=${REPLY%% *}0 || \return 1 ;;
  esac
  _tput_now=$((${REPLY%????} * 1000 + 1${REPLY#*[!0-9]} - 1000))
}
