# Finds out which shell this is. Sets:
#   _tput_shell     bash, zsh, busybox or dash
#   _tput_builtin   the word that runs a builtin even if the host has a function of that name

_tput_find_shell() {
  # People export BASH_VERSION and ZSH_VERSION, but not these two.
  case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh} in
    bash*) _tput_shell=bash ;;
    zsh) _tput_shell=zsh ;;
    *) case ${FUNCNAME-} in _tput_find_shell) _tput_shell=busybox ;; *) _tput_shell=dash ;; esac ;;
  esac

  # In zsh `command` skips builtins, and in bash 3 it makes `set -e` apply even before an ||.
  case $_tput_shell${BASH_VERSION-} in
    zsh* | bash3*) _tput_builtin=builtin ;;
    *) _tput_builtin='command' ;;
  esac
}
_tput_find_shell
