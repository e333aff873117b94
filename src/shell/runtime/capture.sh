# Sets _tput_value to what the command "$@" prints, and not to what a DEBUG trap prints meanwhile.
# shellcheck disable=SC3047
_tput_capture() {
  case $_tput_shell in zsh) \eval 'setopt local_traps; trap - DEBUG' ;; esac
  _tput_value=$({ [ "$_tput_shell" != bash ] || \trap - DEBUG; "$@" >&3 3>&-; } 3>&1 >/dev/null)
}
