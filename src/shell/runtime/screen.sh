# tput_enter, tput_leave and tput_key. The engine does the work (cli/screen.ts), and the shell keeps what it must know
# next time in _tput_screen, which is empty until something is entered. Sets that, _tput_status, and tput_key's variable.

# Runs the engine, and sets _tput_out and _tput_status. Any output means success: zsh may give a failing status to a
# $(...) that was stopped on its way, as by Ctrl-Z.
_tput_ask_screen() {
  _tput_value=''
  if _tput_find_program; then _tput_capture _tput_become_program --screen "$@"; else _tput_do_without; fi
  _tput_status=$? _tput_out=$_tput_value
  [ -z "$_tput_out" ] || _tput_status=0
}

# Has the engine change the terminal. A second Ctrl-C must not stop that halfway, and Bun heeds one even when it is ignored.
_tput_change_screen() (
  \trap '' HUP INT QUIT TERM
  until _tput_execute --screen -- "$@"; do [ "$?" = 130 ] || \return 1; done
)

# For that same reason, Ctrl-C also ends the engine of a script that ignores it.
_tput_was_interrupted_in_vain() {
  [ "$_tput_status" = 130 ] && _tput_capture trap || \return 1
  case $_tput_value in *"'' INT"* | *"'' SIGINT"*) ;; *) \return 1 ;; esac
}

# The state is stored first, so that an EXIT trap can undo the modes wherever a signal finds this.
_tput_serve_enter() {
  \local _tput_earlier="$_tput_screen"
  _tput_ask_screen -- plan "$_tput_screen" "$@"
  [ "$_tput_status" = 0 ] || \return 0
  _tput_remember _tput_screen "$_tput_out"
  _tput_change_screen enter "$_tput_screen" "$_tput_earlier" || _tput_status=$?
}

_tput_serve_leave() {
  case $_tput_screen in *[0-9]) _tput_find_program && _tput_change_screen leave "$_tput_screen" ;; esac
  _tput_remember _tput_screen ''
}

_tput_serve_key() {
  \local _tput_timeout=''
  case $#:${1-} in
    1:*) ;;
    2:--timeout=*) _tput_timeout=$1 && \shift ;;
    3:--timeout) _tput_timeout=--timeout=$2 && \shift 2 ;;
    *) _tput_complain "tput_key takes [--timeout SECONDS] NAME, not '$*'" && _tput_status=2 && \return 0 ;;
  esac
  _tput_check_name "$1" || \return 0
  _tput_await_key
  [ "$_tput_status" = 2 ] || _tput_store "$1" "$_tput_out"
}

# Sets _tput_out to the key. The engine comes back each second with none, which lets this shell run its traps.
_tput_await_key() {
  while _tput_ask_screen ${_tput_timeout:+"$_tput_timeout"} -- key "$_tput_screen"; do
    [ -n "$_tput_out" ] || { _tput_was_interrupted_in_vain && \continue; } || \return 0
    _tput_remember _tput_screen "${_tput_out%%:*}"
    _tput_value=${_tput_out#*:} _tput_out=${_tput_out#*:*:}
    case $_tput_value in
      *:?*) \return 0 ;;
      over:) _tput_status=1 && \return 0 ;;
      ?*:) _tput_timeout=--timeout=${_tput_value%:} ;;
    esac
  done
}
