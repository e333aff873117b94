# _tput_complain MESSAGE [HINT]
# Each byte of MESSAGE that could act on a terminal is shown as a question mark.
_tput_complain() { _tput_in_c_locale _tput_print_complaint "$@"; }

# _tput_refuse MESSAGE [HELPER]
# Complains of a wrong call to HELPER, which is by default the one that is running.
_tput_refuse() {
  _tput_complain "$1" "with bun-tput, 'tput --describe ${2:-$_tput_helper}' says how to call it"
}

_tput_print_complaint() {
  local _tput_rest="$1" _tput_shown=''
  while :; do
    case $_tput_rest in *[!\ -~]*) ;; *) break ;; esac
    _tput_shown="$_tput_shown${_tput_rest%%[!\ -~]*}?"
    _tput_rest=${_tput_rest#*[!\ -~]}
  done
  shift
  "$_tput_builtin" printf '%s\n' "tput: $_tput_shown$_tput_rest" "$@" >&2
  return 0
}
