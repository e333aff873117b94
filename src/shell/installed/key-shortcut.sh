# A fast path. Once this is loaded, tput_key comes straight here for as long as the terminal is the
# same. The way through _tput_call is six more functions, which in zsh is a third of a key's time.

_tput_key_way=_directly

_tput_call_directly() {
  if _tput_can_go_straight; then
    local _tput_busy=_when_busy _tput_helper="$1" _tput_value='' _tput_term="${TERM-}"
    shift
    _tput_do_key "$@"
  else
    _tput_call "$@"
  fi
}
