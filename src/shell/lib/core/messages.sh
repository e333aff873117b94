# _tput_complain MESSAGE [HINT]
# Each byte of MESSAGE that could act on a terminal is shown as a question mark.
_tput_complain() {
  if ! _tput_same "${LC_ALL-}" C; then
    local LC_ALL=C
    export LC_ALL
  fi
  local _tput_rest="$1" _tput_shown=''
  while :; do
    case $_tput_rest in *[![:print:]]*) ;; *) break ;; esac
    _tput_shown="$_tput_shown${_tput_rest%%[![:print:]]*}?"
    _tput_rest=${_tput_rest#*[![:print:]]}
  done
  shift
  "$_tput_builtin" printf '%s\n' "tput: $_tput_shown$_tput_rest" "$@" >&2
  return 0
}
