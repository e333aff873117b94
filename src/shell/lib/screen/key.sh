# tput_key: its arguments, and the mode that it needs. take-key.sh does the waiting.

# _tput_do_key [--timeout SECONDS] NAME
_tput_do_key() {
  local _tput_timeout='' _tput_pressed='' _tput_now=0 _tput_adjusted='' _tput_disarmed=''
  local _tput_read_size=1 _tput_waiting='' _tput_result=0
  case $#:${1-} in
    1:*) ;;
    2:--timeout=*) _tput_read_timeout "${1#*=}" && shift ;;
    3:--timeout) _tput_read_timeout "$2" && shift 2 ;;
    *) _tput_refuse "tput_key takes [--timeout SECONDS] NAME, not '$*'" && return 2 ;;
  esac || return 2
  _tput_is_name "$1" || _tput_check_name "$1" || return 2

  if _tput_is_ready_for_keys; then
    _tput_take_key _tput_await_key
  else
    _tput_at_tty _tput_take_key_in_mode
  fi || _tput_result=$?
  case $_tput_adjusted in ?*) _tput_at_tty _tput_undo_adjustments ;; esac

  _tput_store "$1" "$_tput_pressed" || return "$?"
  return "$_tput_result"
}

# Sets _tput_timeout to the milliseconds in $1 seconds, unless that is as good as for ever.
_tput_read_timeout() {
  case $1 in
    '' | . | *[!0123456789.]* | *.*.*)
      _tput_refuse "--timeout takes a number of seconds such as 0.2, not '$1'"
      return 2
      ;;
  esac
  local _tput_seconds="${1%%.*}"
  local _tput_fraction="${1#"$_tput_seconds"}"

  # A leading zero would make a number octal. So the seconds lose theirs, and the three digits of
  # the fraction get a 1 before them.
  _tput_seconds=${_tput_seconds#"${_tput_seconds%%[!0]*}"}
  _tput_fraction=${_tput_fraction#.}000
  _tput_fraction=1${_tput_fraction%"${_tput_fraction#???}"}
  case $_tput_seconds in ??????????*) return 0 ;; esac
  _tput_timeout=$((${_tput_seconds:-0} * 1000 + _tput_fraction - 1000))
}

# Whether `keys` is on and the terminal is on standard input already, as in most loops.
_tput_is_ready_for_keys() {
  case $_tput_modes in *' keys '*) ;; *) return 1 ;; esac
  case $_tput_shell in
    zsh) [[ -t 0 && /dev/fd/0 -ef /dev/fd/2 ]] ;;
    *) [ -t 0 ] && [ /dev/fd/0 -ef /dev/fd/2 ] ;;
  esac
}

# If `keys` is off, it is on for this one key.
_tput_take_key_in_mode() {
  if _tput_is_on keys; then
    _tput_take_key _tput_await_key
    return "$?"
  fi

  # A background job gets no key, and is not stopped for one.
  if _tput_is_away; then return 1; fi
  local _tput_before="$_tput_modes" _tput_result=0
  _tput_switch "$_tput_before keys" || return 1
  _tput_take_key _tput_await_key || _tput_result=$?
  _tput_switch "$_tput_before"
  return "$_tput_result"
}

# Sets _tput_pressed, unless no key comes.
_tput_await_key() {
  local _tput_byte='' _tput_reader="$_tput_quickest_reader"
  _tput_await_byte
  case $_tput_byte in
    '') ;;
    ["$_tput_esc$_tput_own_starts"]) _tput_read_key ;;
    ' ') _tput_pressed=space ;;
    [\!-~]) _tput_pressed=$_tput_byte ;;
    *) _tput_read_key ;;
  esac
}
