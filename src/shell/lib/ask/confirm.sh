# _tput_do_confirm [--default yes|no] QUESTION
_tput_do_confirm() {
  local _tput_default=no _tput_hint='[y/N]'
  case $#:${1-} in
    1:--default | 1:--default=*) _tput_complain 'tput_confirm needs a QUESTION' && return 2 ;;
    1:*) ;;
    2:--default=*) _tput_default=${1#*=} && shift ;;
    3:--default) _tput_default=$2 && shift 2 ;;
    *) _tput_complain 'tput_confirm takes [--default yes|no] and one QUESTION' && return 2 ;;
  esac
  case $_tput_default in
    no) ;;
    yes) _tput_hint='[Y/n]' ;;
    *) _tput_complain "--default takes yes or no, not '$_tput_default'" && return 2 ;;
  esac

  _tput_prepare_question "$1" || return "$?"
  _tput_at_tty _tput_converse_in_lines _tput_ask_yes_or_no "$_tput_value $_tput_hint "
}

# Shows the prompt $1 until it gets an answer. Succeeds if that is yes.
_tput_ask_yes_or_no() {
  local _tput_reply=''
  while :; do
    _tput_read_reply "$1" || return "$?"
    case ${_tput_reply:-$_tput_default} in
      [Yy] | [Yy][Ee][Ss]) return 0 ;;
      [Nn] | [Nn][Oo]) return 1 ;;
    esac
  done
}
