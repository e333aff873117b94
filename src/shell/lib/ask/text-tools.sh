# Runs sed, grep, awk and tail, for texts that a shell would be slow over.

# _tput_run_text_tools FUNCTION ARGUMENT...
# Sets _tput_value to all that FUNCTION prints, a final newline too. It runs in a subshell, where
# the tools see bytes. If it fails, so does this, and _tput_value is empty.
_tput_run_text_tools() {
  _tput_capture _tput_print_with_tools "$@" 2>/dev/null
  case $_tput_value in
    *"$_tput_bell") _tput_value=${_tput_value%?} ;;
    *) _tput_value='' && return 1 ;;
  esac
}

# Ends with a bell if "$@" succeeds. zsh gives a failing status to a subshell that was only stopped.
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
  if "$@"; then _tput_write "$_tput_bell"; else _tput_write failed; fi
}

# Sets _tput_value to the script with which `sed -E` leaves of each line what _tput_make_safe would:
# its text and its styles. A tab becomes a space, and a byte that is not UTF-8 a question mark.
_tput_find_showing_script() {
  local _tput_style="$_tput_esc\\[[0-9;:]*m" _tput_command="$_tput_esc\\[[ -?]*[@-~]?"
  local _tput_string="${_tput_esc}[]PX^_k][^$_tput_bell$_tput_esc]*"
  local _tput_other="${_tput_esc}[ -/]*[0-~]?|[[:cntrl:]]|$_tput_unseen"
  local _tput_sequence="$_tput_command|$_tput_string|$_tput_other"

  # A bell stands where something was taken out, so that the bytes around it make no character.
  _tput_value="s/($_tput_style|$_tput_tab)|$_tput_sequence/\\1$_tput_bell/g;s/$_tput_tab/ /g;"
  # In a line with stray bytes, a tab marks each character and each of those, and stays for those.
  _tput_value="$_tput_value/^([^$_tput_highs]|$_tput_character)*\$/!{"
  _tput_value="${_tput_value}s/($_tput_character)|[$_tput_highs]/\\1$_tput_tab/g;"
  _tput_value="${_tput_value}s/([$_tput_highs])$_tput_tab/\\1/g;s/$_tput_tab/?/g;};s/$_tput_bell//g"
}
