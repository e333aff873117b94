# Reads one byte from the terminal on standard input, under _tput_as_bytes, and tells the time. Sets _tput_byte, _tput_now,
# _tput_adjusted, and _tput_unread, which holds a byte that was read too early until the next call.

# Takes the milliseconds to wait, fewer than 1000. The driver may turn a return into a newline, so here it always is one,
# and a return stands for NUL, which a variable cannot hold.
_tput_read_byte() {
  \local _tput_got="$_tput_unread" _tput_seconds="$((1000 + $1))"
  _tput_seconds=0.${_tput_seconds#1}
  # Of the shells that count as sh, only busybox has FUNCNAME, and with it bash's `read`. That only looks if the time is
  # 0, and can time out and still have read the byte. Where wait.sh has found that it is unsafe or fails, dd reads.
  case $_tput_got:${_tput_trap-}$_tput_shell${BASH_VERSION-}:${FUNCNAME-} in
    ?:*) _tput_byte=$_tput_got && _tput_keep _tput_unread '' && \return 0 ;;
    :zsh*) \builtin read -r -k 1 -u 0 -t "$_tput_seconds" _tput_got && \eval '((#_tput_got)) || _tput_got=' ;;
    :bash[!3]* | :sh*:_tput_read_byte) _tput_read_reply "$1" ;;
    *) _tput_read_with_dd "$1" ;;
  esac || \return "$?"
  case $_tput_got in '') _tput_byte=$_tput_return ;; "$_tput_return") _tput_byte=$_tput_newline ;; *) _tput_byte=$_tput_got ;; esac
}

# Only in REPLY does `read` keep a space, so where that is read-only, dd reads.
_tput_read_reply() {
  \command local REPLY='' 2>/dev/null || { _tput_read_with_dd "$1"; \return "$?"; }
  \local REPLY=''
  case $1 in 0) \command read -t 0 && _tput_seconds=0.1 || \return 1 ;; esac
  # interrupt.sh has the reason for the descriptor. Copying it with <& would crash bash 4 in a script from a pipe.
  \command read -r -n 1 -d '' -t "$_tput_seconds" -u 18 18>&0 || [ -n "$REPLY" ] || \return 1
  _tput_got=$REPLY
}

# The driver can wait in tenths of a second. A shorter wait is a sleep. The status is 2 if the terminal cannot be read.
_tput_read_with_dd() {
  [ "${_tput_adjusted#* time }" = "$(($1 / 100))" ] || _tput_adjust " min 0 time $(($1 / 100))"
  _tput_try_dd || case $?:$1 in 2:*) \return 2 ;; *:0 | *:???) \return 1 ;; *) _tput_run_tool "sleep $_tput_seconds"; _tput_try_dd ;; esac
}

_tput_try_dd() {
  _tput_capture _tput_mark_dd || \return 2
  _tput_got=${_tput_value%?}
  [ "$_tput_value" != 0 ]
}

# Prints the byte, and then 1 if dd counted one, else 0. That tells NUL from nothing, and keeps a newline.
_tput_mark_dd() {
  { _tput_run_tool 'dd bs=1 count=1'; } 4>&1 || \return 1
  case $_tput_value in *1+0*) _tput_write 1 ;; *) _tput_write 0 ;; esac
}

# Takes settings for the line, which tput_key undoes at its end.
_tput_adjust() {
  _tput_adjusted=$1
  _tput_set_line "${1# }"
}

# Sets _tput_now to a time in milliseconds. Fails where only a process could tell it.
_tput_read_clock() {
  \local _tput_time=''
  case $_tput_shell${BASH_VERSION-}:${EPOCHREALTIME-} in
    bash[5-9]*:?*) _tput_time=${EPOCHREALTIME%???} ;;
    zsh*) \eval '_tput_time="${(%):-"%D{%s.%.}"}"' ;;
    *) { "$_tput_builtin" read -r _tput_time </proc/uptime; } 2>/dev/null && _tput_time=${_tput_time%% *}0 || \return 1 ;;
  esac
  _tput_now=$((${_tput_time%????} * 1000 + 1${_tput_time#*[!0-9]} - 1000))
}
