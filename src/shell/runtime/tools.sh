# Runs the system's own small programs. Sets _tput_value.

# Takes a program and its arguments as one string, and sets _tput_value to what it prints, messages included.
_tput_run_tool() { _tput_capture _tput_become_tool "$1 "; }

# A second Ctrl-C must not stop stty halfway, and uutils's would stop a background job even to print the size. busybox's
# would print LINES and COLUMNS as the size. Reading the locale's files would take any stty a third longer.
_tput_become_tool() {
  \trap '' HUP INT QUIT TERM TTOU
  # In bash the first time only uncovers the caller's, behind the local ones of window.sh.
  "$_tput_builtin" eval '\unset LINES COLUMNS LINES COLUMNS' 2>/dev/null
  # uutils takes its language from LANG alone.
  [ "${LC_ALL-}" = C ] || \export LC_ALL=C
  "$_tput_builtin" eval '\export LANG=C' 2>/dev/null
  \local _tput_rest="$1"
  [ ! -x "/bin/${1%% *}" ] || _tput_rest=/bin/$1
  [ -z "${LINES-}${COLUMNS-}" ] || _tput_rest="env -u LINES -u COLUMNS $_tput_rest"
  \shift
  while [ -n "$_tput_rest" ]; do \set -- "$@" "${_tput_rest%% *}" && _tput_rest=${_tput_rest#* }; done
  case $* in *count=1) \exec "$@" 2>&1 >&4 ;; esac
  \exec "$@" 2>&1
}
