# _tput_serve FUNCTION ARGUMENT...
# Runs FUNCTION for the terminal as it now is. Nothing is remembered, so a changed TERM is followed.
_tput_serve() {
  # With posix_builtins zsh would reset the host's OPTIND, and with local_traps undo its traps.
  case $_tput_shell in
    zsh) emulate -LR sh +o aliases +o posix_builtins +o sh_glob && unsetopt local_traps ;;
  esac
  local _tput_term='' _tput_family='' _tput_lacks=''
  _tput_read_term
  _tput_find_family
  "$@"
}
