# The long wait for a person. It is in slices, between which the shell runs its traps and the window
# is looked at.

# Reads a byte into _tput_byte. Fails after the time-out or a resize, or if the terminal is gone.
_tput_await_person() {
  local _tput_deadline="$((_tput_now + ${_tput_timeout:-(1 << 50)}))" _tput_turn=1 _tput_left=0
  local _tput_was_early=0
  _tput_disarm_signals
  if _tput_has_resize_trap; then _tput_reader='dd'; fi

  # The first slice is shorter if the last look at the window was a while ago.
  local _tput_slice="$((_tput_now - _tput_looked > 30 ? 100 : 200))"
  while :; do
    # dd can wait only in tenths of a second.
    _tput_left=$((_tput_deadline - _tput_now))
    _tput_holds "$((_tput_left > 0))" || return 1
    _tput_slice=$((_tput_left >= _tput_slice ? _tput_slice : _tput_left > 100 ? 100 : _tput_left))

    local _tput_due="$((_tput_now + _tput_slice))"
    if _tput_has_lost_terminal "$((_tput_was_early || _tput_turn % 5 == 0))"; then return 1; fi
    _tput_read_byte "$_tput_slice"
    case $? in 0) return 0 ;; 2) return 1 ;; esac

    _tput_is_tty 0 || return 1
    _tput_time_slice "$_tput_due"
    _tput_turn=$((_tput_turn + 1)) _tput_slice=200
    if _tput_finds_resize; then return 1; fi
  done
}

# bash's `read -t` can crash if a trap runs a subshell, as _tput_stop_read explains. A WINCH trap
# runs often, and tends to have one.
_tput_has_resize_trap() {
  _tput_same "$_tput_shell" bash && _tput_some "`\\builtin trap -p WINCH`"
}

# Whether another job now has the terminal. Outside Linux it takes a process to find out, so this
# looks only if $1 is 1. The exception is bash's `read`, which prints an error whenever it starts in
# the background: for that, the look must be the last thing before each read.
_tput_has_lost_terminal() {
  _tput_same "$_tput_reader" read || _tput_holds "$1" || return 1
  _tput_in_background
}

# Sets _tput_now and _tput_was_early, after a slice that should have ended at the time $1. A read
# ends early after a signal, and at once if it fails. Only dd's status tells those apart.
_tput_time_slice() {
  if _tput_read_clock; then
    _tput_was_early=$((_tput_now + 20 < $1))
  else
    _tput_now=$1 _tput_reader='dd'
  fi
  if _tput_holds "$_tput_was_early"; then _tput_reader='dd'; fi
}

# Looks at the window, and if it has changed, makes that the key.
_tput_finds_resize() {
  local _tput_before="$_tput_window"
  _tput_note_window
  _tput_keep _tput_looked "$_tput_now"
  case $_tput_before in '' | "$_tput_window") return 1 ;; esac
  _tput_pressed=resize
}

# Sets _tput_now. Fails where only a process could tell the time.
_tput_read_clock() {
  local _tput_time=''
  case $_tput_shell${BASH_VERSION-}:${EPOCHREALTIME-} in
    bash[5-9]*:?*) _tput_time=${EPOCHREALTIME%???} ;;
    zsh*) eval '_tput_time="${(%):-"%D{%s.%.}"}"' ;;
    *)
      _tput_read_file /proc/uptime || return 1
      _tput_time=${_tput_value%% *}0
      ;;
  esac
  # The time has three decimals. A 1 before them keeps a leading zero from making them octal.
  _tput_now=$((${_tput_time%????} * 1000 + 1${_tput_time#*[!0-9]} - 1000))
}
