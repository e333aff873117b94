# tput_key: waits for a key, a resize or a time-out, and passes on the keys that are signals.
# Sets _tput_status, tput_key's variable, and these, which last between calls:
#   _tput_window   the window's size when the script last heard of it, and _tput_looked the time of the last look at it

_tput_do_key() {
  \local _tput_timeout='' _tput_now=0
  case $#:${1-} in
    1:*) ;;
    2:--timeout=*) _tput_read_timeout "${1#*=}" && \shift ;;
    3:--timeout) _tput_read_timeout "$2" && \shift 2 ;;
    *) _tput_refuse "tput_key takes [--timeout SECONDS] NAME, not '$*'" ;;
  esac && _tput_check_name "$1" || \return 0
  { [ -n "$_tput_at_hand" ] && _tput_as_bytes _tput_await_key; } || # not portable
  _tput_at_tty _tput_get_key
  case $_tput_out in '') _tput_status=1 ;; ctrl-?) _tput_heed_control "^${_tput_out#ctrl-}" ;; esac
  _tput_store "$1" "$_tput_out"
}

# Sets _tput_timeout to the milliseconds in $1 seconds, or to nothing if that is as good as for ever.
_tput_read_timeout() {
  case $1 in '' | . | *[!0123456789.]* | *.*.*)
    _tput_refuse "--timeout takes a number of seconds such as 0.2, not '$1'"
    \return 1
    ;;
  esac
  \set -- "${1#"${1%%[!0]*}"}."
  \set -- "${1%%.*}" "${1#*.}"
  \set -- "$1" "${2%.}000"
  case $1 in ??????????*) ;; *) _tput_timeout=$((${1:-0} * 1000 + 1${2%"${2#???}"} - 1000)) ;; esac
}

# Without `keys`, that mode is on for this one key.
_tput_get_key() {
  case $_tput_modes in *' keys '*) _tput_as_bytes _tput_await_key && \return 0 ;; esac
  # A background job gets no key, and is not stopped for one. Under sudo, stopping is how it gets the terminal.
  [ -n "${SUDO_COMMAND-}" ] || ! _tput_in_background || \return 0
  \set -- "$_tput_modes"
  _tput_switch "$1 keys" && _tput_as_bytes _tput_await_key && _tput_switch "$1"
}

# Sets _tput_out to the key, or to nothing. Outside zsh a look at the window takes a process, so one holds for 150 ms.
_tput_await_key() {
  \local _tput_byte='' _tput_adjusted='' _tput_armed=''
  _tput_read_clock
  case $((_tput_now <= 0 || _tput_now < _tput_looked || _tput_now >= _tput_looked + 150)) in 1) _tput_finds_resize && \return 0 ;; esac
  case $_tput_timeout in ? | ?? | 100) _tput_read_byte "$_tput_timeout" ;; *) _tput_read_byte 0 || _tput_await_person ;; esac
  case $_tput_byte in
    ["$_tput_own_starts"]) _tput_read_key ;; # not portable
    ' ') _tput_out=space ;; # not portable
    [\!-~]) _tput_out=$_tput_byte ;;
    ?) _tput_read_key ;;
  esac
  # A trap may have left meanwhile.
  case $_tput_adjusted:$_tput_modes in ?*:*' keys '*) _tput_set_line "${_tput_armed}min 1 time 0" ;; esac
  \return 0
}

# A shell that has no trap cannot tidy up after a signal, so for a long wait Ctrl-C and Ctrl-\ are keys like any other.
# The wait is in slices, between which the shell runs its traps and the window is looked at.
# shellcheck disable=SC2006 # streams.sh has the reason for backquotes.
_tput_await_person() {
  _tput_armed=${_tput_cooked#* intr } && _tput_armed="intr ${_tput_armed%% susp *} "
  case $_tput_armed in 'intr '*' quit '*) _tput_adjust 'intr undef quit undef' ;; *) _tput_armed='' ;; esac
  \local _tput_deadline="$((_tput_now + ${_tput_timeout:-(1 << 50)}))" _tput_slice=0 _tput_due=0 _tput_turn=0 _tput_trap=''
  # A $(...) in a trap can crash bash's `read -t`, as interrupt.sh says. A WINCH trap runs often, and tends to have one.
  case $_tput_shell in bash) _tput_trap=`\builtin trap -p WINCH` ;; esac
  # The first slice is shorter if the last look was a while ago. dd can wait only in tenths of a second.
  _tput_slice=$((_tput_now - _tput_looked > 30 ? 100 : 200))
  while _tput_slice=$((_tput_deadline - _tput_now < _tput_slice ? _tput_deadline - _tput_now : _tput_slice)); do
    case $_tput_slice in 0 | -*) \return 1 ;; 1??) _tput_slice=100 ;; esac
    _tput_read_byte "$_tput_slice" && \return 0 || [ "$?" = 1 ] || \return 1
    _tput_due=$((_tput_now + _tput_slice)) _tput_slice=200
    # A read ends early after a signal, and at once if it fails. Only dd's status tells those apart.
    _tput_read_clock || _tput_now=$_tput_due _tput_trap=1
    case $((_tput_now + 20 < _tput_due)) in 1) _tput_trap=1 ;; esac
    _tput_turn=$((_tput_turn + 1))
    # In an orphan, bash's `read` prints an error each time that it starts.
    _tput_is_tty 0 && case $_tput_shell:$((_tput_now + 20 < _tput_due || _tput_turn % 5 == 0)) in bash:* | *:1) ! _tput_in_background ;; esac || \return 1
    ! _tput_finds_resize || \return 1
  done
}

# Looks at the window, and if it has changed makes that the key.
_tput_finds_resize() {
  \set -- "$_tput_window"
  _tput_note_window
  _tput_keep _tput_looked "$_tput_now"
  case $1 in '' | "$_tput_window") \return 1 ;; esac
  _tput_out=resize
}

_tput_note_window() {
  _tput_ask_window /dev/fd/0 24
  case $_tput_value in '' | '0 0') _tput_value='24 80' ;; esac
  _tput_keep _tput_window "$_tput_value"
}

# Acts on the control character $1, if the driver would have.
_tput_heed_control() {
  case "$_tput_cooked " in
    *' -isig '*) \return 0 ;;
    *" intr $1 "*) \set INT ;;
    *" quit $1 "*) \set QUIT ;;
    *" susp $1 "*) \set TSTP ;;
    *) \return 0 ;;
  esac
  _tput_at_tty _tput_pass_signal "$1"
}

# Puts the terminal back, and only then signals the job, as the driver would have. If the script lives on, so do its modes.
_tput_pass_signal() {
  \set -- "$1" "$_tput_modes"
  _tput_switch_off
  "$_tput_builtin" kill -s "$1" 0
  [ -z "$2" ] || _tput_switch_on "$2" ''
  _tput_out=resize
  _tput_is_trapped "$1" || \return 0
  _tput_out='' _tput_status=130
  _tput_keep _tput_window changed
  _tput_keep _tput_looked 0
}

# Whether a trap is why the script has outlived the signal $1. A child cannot trap a signal that its parent ignores.
# All shells but dash ignore QUIT by themselves, and of those zsh shows a subshell no traps.
# shellcheck disable=SC2006
_tput_is_trapped() {
  case $1:$_tput_shell:${FUNCNAME-} in
    TSTP:*) \return 1 ;;
    QUIT:zsh:*) \typeset -f TRAPQUIT >/dev/null || \return 1 ;;
    QUIT:*:?*) case `trap` in *QUIT*) ;; *) \return 1 ;; esac ;;
  esac
  _tput_capture /bin/sh -c 'trap "echo heard" "$0"; kill -s "$0" $$' "$1"
  [ -n "$_tput_value" ]
}
