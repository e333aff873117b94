# Runs the system's own small programs: stty, dd, cat and sleep.

# _tput_run_tool PROGRAM WORDS
# Sets _tput_value to what PROGRAM prints. WORDS are its arguments, with spaces between them.
_tput_run_tool() { _tput_capture _tput_become_quiet_tool "$1" "$2"; }
_tput_become_quiet_tool() { _tput_become_tool "$1" "$2" 2>/dev/null; }

# _tput_become_tool PROGRAM WORDS
# Replaces a subshell with PROGRAM.
_tput_become_tool() {
  local _tput_tool="$1" _tput_rest="$2 "

  # A second Ctrl-C must not end stty halfway, nor Ctrl-Z leave a spinner waiting for its sleep.
  # uutils's stty would stop a background job even for size.
  trap '' HUP INT QUIT TERM TSTP TTOU

  # Its words must not be translated, and uutils takes its language from LANG alone. Through
  # _tput_builtin, a variable that is read-only does not end the subshell.
  _tput_same "${LC_ALL-}" C || export LC_ALL=C
  "$_tput_builtin" eval '\export LANG=C' 2>/dev/null

  # The host's PATH may be empty, or have another stty.
  if [ -x "/bin/$_tput_tool" ]; then set -- "/bin/$_tput_tool"; else set -- "$_tput_tool"; fi

  # busybox's stty would print LINES and COLUMNS as the size.
  "$_tput_builtin" eval '\unset LINES COLUMNS' 2>/dev/null
  _tput_none "${LINES-}${COLUMNS-}" || set -- env -u LINES -u COLUMNS "$@"

  # IFS is the host's, and may be read-only, so the words are split by hand.
  while :; do
    case $_tput_rest in '') exec "$@" ;; esac
    set -- "$@" "${_tput_rest%% *}"
    _tput_rest=${_tput_rest#* }
  done
}
