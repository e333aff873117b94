# Finding another tput, and capturing its result.

# _tput_search_path TEST
# Sets _tput_value to the first tput on PATH that passes the function TEST. Fails if none does.
_tput_search_path() {
  local _tput_rest="${PATH-}:" _tput_candidate=''
  while _tput_some "$_tput_rest"; do
    _tput_candidate=${_tput_rest%%:*}
    _tput_candidate=${_tput_candidate:-.}/tput
    _tput_rest=${_tput_rest#*:}
    if "$1" "$_tput_candidate"; then
      _tput_value=$_tput_candidate
      return 0
    fi
  done
  return 1
}

# _tput_ask COMMAND...
# Sets _tput_value to all that COMMAND prints, a final newline too, and gives its status.
_tput_ask() {
  local _tput_result=0
  # A variable cannot hold NUL, and bash's warning of that is dropped.
  _tput_capture _tput_print_with_status "$@" 4>&2 2>/dev/null || _tput_result=$?

  # The printed status comes first, since zsh gives a failing one to a subshell that was stopped.
  local _tput_printed="$_tput_value"
  case $_tput_printed in
    *x[0123456789] | *x[0123456789][0123456789] | *x[12][0123456789][0123456789])
      _tput_value=${_tput_printed%x*}
      _tput_result=${_tput_printed#"$_tput_value"x}
      ;;
  esac
  return "$_tput_result"
}

# Runs "$@" with its messages on descriptor 4, and then prints an x and its status.
_tput_print_with_status() {
  if "$@" 2>&4 4>&-; then _tput_write x0; else _tput_write "x$?"; fi
}
