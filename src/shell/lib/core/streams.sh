# Writing, looking at the shell's streams, and capturing a command's output.

_tput_write() { "$_tput_builtin" printf %s "$1"; }

# Whether the descriptor $1 is a terminal.
_tput_is_tty() {
  case $_tput_shell in
    zsh) [[ -t $1 ]] ;;
    *) [ -t "$1" ] ;;
  esac
}

# _tput_capture COMMAND...
# Sets _tput_value to what COMMAND prints. The helpers use backquotes, because bash 5.2 drops a
# trap that comes while it parses the other form. What a DEBUG trap prints goes to /dev/null.
_tput_capture() {
  case $_tput_shell in zsh) setopt local_options local_traps && trap - DEBUG ;; esac
  _tput_value=`{ _tput_print_to_3 "$@"; } 3>&1 >/dev/null`
}

_tput_print_to_3() {
  case $_tput_shell in bash) trap - DEBUG ;; esac
  "$@" >&3 3>&-
}
