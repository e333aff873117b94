# Runs sed, grep and tail, for texts that a shell would be slow over.

# _tput_run_text_tools FUNCTION ARGUMENT...
# Sets _tput_value to all that FUNCTION prints, a final newline too. It runs in a subshell, where
# the tools see bytes.
_tput_run_text_tools() {
  _tput_capture _tput_print_with_tools "$@" 2>/dev/null
  _tput_value=${_tput_value%.}
}

_tput_print_with_tools() {
  # A spinner does not stop with its job, and must not be left waiting for a tool that did. zsh lets
  # the tools stop whatever is set, and would hang unless this subshell stops too.
  trap '' TSTP
  if _tput_same "$_tput_shell" zsh; then trap - TSTP; fi
  # In zsh, and in bash 3, `command` would otherwise end the subshell when grep finds nothing.
  set +e
  _tput_same "${LC_ALL-}" C || export LC_ALL=C
  unset GREP_OPTIONS
  # The host's PATH may be empty.
  command -v sed >/dev/null || export PATH=/usr/bin:/bin
  "$@"
  _tput_write .
}
