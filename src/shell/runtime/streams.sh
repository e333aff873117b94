# Looks at the shell's own streams, and captures a command's. Reads _tput_shell, and sets _tput_value.

# source.ts explains why zsh must do without `[`.
_tput_is_tty() {
  case $_tput_shell in zsh) [[ -t $1 ]] ;; *) [ -t "$1" ] ;; esac
}

# Sets _tput_stream to the first of them that is a terminal.
_tput_find_stream() {
  for _tput_stream in 2 1 0; do _tput_is_tty "$_tput_stream" && \return 0; done
  \return 1
}

# Runs "$@" without set -x, whose trace could land in a captured result or on the screen, whatever its descriptor.
_tput_untraced() {
  \set +x
  if "$@"; then \set -- 0; else \set -- "$?"; fi
  \set -x
  \return "$1"
}

# Sets _tput_value to what "$@" prints. A DEBUG trap also fires in the subshell, and what it prints is kept out.
# The helpers use backquotes, since bash 5.2 drops a trap that comes while it parses a $(...), with a message.
# shellcheck disable=SC2006,SC3047
_tput_capture() {
  case $_tput_shell in zsh) \eval 'setopt local_traps; trap - DEBUG' ;; esac
  _tput_value=`{ [ "$_tput_shell" != bash ] || \trap - DEBUG; "$@" >&3 3>&-; } 3>&1 >/dev/null`
}
