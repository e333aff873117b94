# What sourcing tput.sh does. A warm start needs nothing of loader.sh and the files after it, so they stay unparsed, in
# _tput_loader, until one of these two stand-ins is called.

_tput_call() { _tput_privately \eval "$_tput_loader" && _tput_call "$@"; }
_tput_compile() { \eval "$_tput_loader" && _tput_compile; }

# Takes this file's path, for the shells that cannot tell it.
_tput_start() {
  \local _tput_id='' _tput_term='' _tput_terminal=''
  case $_tput_shell in
    bash) \eval '_tput_self=${BASH_SOURCE[0]-}' ;;
    zsh) \eval '_tput_self=${(%):-%x}' ;;
    *) _tput_self=$1 ;;
  esac
  case $_tput_self in '' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac
  # Only our front has a cache file, so finding one shows that the tput beside this file is ours.
  _tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
  _tput_program=$_tput_beside
  _tput_read_terminal
  [ -n "$_tput_self" ] && _tput_load_cached && \return 0
  _tput_program=''
  \eval "$_tput_loader" && _tput_load
}
