# shellcheck shell=dash disable=SC2016,SC2034,SC2154
# What sourcing tput.sh does: finds the front, and loads the usual calls for the terminal.

# Takes this file's path, as far as it is known without asking the shell.
_tput_start() {
  \local _tput_self="$1" _tput_id='' _tput_term='' _tput_terminal='' _tput_value=''
  case $_tput_shell in
    bash) \eval '_tput_self=${BASH_SOURCE[0]-}' ;;
    zsh) \eval '_tput_self=${(%):-%x}' ;;
  esac
  case $_tput_self in '' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac
  # bash names the link, not the file, when this one was sourced through a link.
  while \[ -L "$_tput_self" ] && _tput_capture \command -p readlink "$_tput_self" 2>/dev/null; do
    case $_tput_value in /*) _tput_self=$_tput_value ;; *) _tput_self=${_tput_self%/*}/$_tput_value ;; esac
  done
  _tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
  _tput_search _tput_is_front || \:
  _tput_read_terminal
  _tput_load usual
}
