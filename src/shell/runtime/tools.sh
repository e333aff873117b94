# Runs the system's own small programs. Sets _tput_value.

# Takes a program and its arguments as one string, and sets _tput_value to what it prints, messages included.
_tput_run_tool() { _tput_capture _tput_become_tool "$1 "; }

# A second Ctrl-C must not stop stty halfway, and uutils's would stop a background job even to print the size. busybox's
# would print LINES and COLUMNS as the size. Reading the locale's files would take any stty a third longer.
_tput_become_tool() {
  \trap '' HUP INT QUIT TERM TTOU
  # In bash the first time only uncovers the caller's, behind the local ones of window.sh.
  "$_tput_builtin" unset LINES COLUMNS LINES COLUMNS 2>/dev/null
  [ "${LC_ALL-}" = C ] || \export LC_ALL=C
  \local _tput_rest="$1"
  [ ! -x "/bin/${1%% *}" ] || _tput_rest=/bin/$1
  \shift
  while [ -n "$_tput_rest" ]; do \set -- "$@" "${_tput_rest%% *}" && _tput_rest=${_tput_rest#* }; done
  \exec "$@" 2>&1
}
