# shellcheck shell=dash disable=SC2034
# What differs between shells. Both the front and the helpers start with this.
#
# These rules hold in every file here, and make the code safe inside a script of any kind:
# - Scratch values are local, since a trap can run between any two commands and call another helper.
# - Every `return` names its status, since in a bash trap a bare one gives the status from before the trap.
# - A builtin has a backslash before it, which keeps out aliases, or "$_tput_builtin", which keeps out functions too.

_tput_shell=sh _tput_builtin=command
# Unlike the version variables, these two are not ones that people export.
case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh} in
  bash*) _tput_shell=bash ;;
  zsh) _tput_shell=zsh _tput_builtin=builtin ;;
esac

# Sets _tput_value to what the command "$@" prints, and not to what a DEBUG trap prints meanwhile.
_tput_capture() {
  case $_tput_shell in zsh) \eval 'setopt local_traps; trap - DEBUG' ;; esac
  _tput_value=$({ "$@" >&3 3>&-; } 3>&1 >/dev/null)
}

# Whether a child process would see the variable $1, which is set.
_tput_is_exported() {
  \local _tput_value=''
  case $_tput_shell${BASH_VERSION-} in
    zsh*) \eval '[[ ${(tP)1} == *export* ]]' ;;
    bash3* | bash4.[0-3].*) \eval 'compgen -e -X "!$1" "$1" >/dev/null' ;;
    bash*) \eval '[[ ${!1@a} == *x* ]]' ;;
    *) _tput_capture \export -p && case $_tput_value in *"export $1="*) ;; *) \return 1 ;; esac ;;
  esac
}
