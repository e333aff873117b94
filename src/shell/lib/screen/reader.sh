# How this shell can read a byte from the terminal most quickly:
#   zsh    zsh's own `read`
#   read   the `read` of bash 4 and later, which busybox had too before 1.38
#   dd     dd, which takes a process but works everywhere
case $_tput_shell${BASH_VERSION-} in
  zsh*) _tput_quickest_reader=zsh ;;
  dash* | bash3*) _tput_quickest_reader='dd' ;;
  *) if _tput_can_read; then _tput_quickest_reader='read'; else _tput_quickest_reader='dd'; fi ;;
esac

# Sets _tput_value to the one line of the file $1.
_tput_read_file() {
  case $_tput_shell:$_tput_quickest_reader in
    busybox:dd) _tput_run_tool cat "$1" ;;
    *) { "$_tput_builtin" read -r _tput_value <"$1"; } 2>/dev/null ;;
  esac
}

# Copies at most $1 bytes to descriptor 4, and prints dd's counts.
_tput_become_dd() { _tput_become_tool dd "bs=$1 count=1" 2>&1 >&4; }
