# _tput_do_confirm [--default yes|no] QUESTION
_tput_do_confirm() {
  local _tput_default=no _tput_secret='' _tput_obstacle=''
  case $#:${1-} in
    1:--default | 1:--default=*) _tput_refuse 'tput_confirm needs a QUESTION' && return 2 ;;
    1:*) ;;
    2:--default=*) _tput_default=${1#*=} && shift ;;
    3:--default) _tput_default=$2 && shift 2 ;;
    *) _tput_refuse 'tput_confirm takes [--default yes|no] and one QUESTION' && return 2 ;;
  esac
  case $_tput_default in
    yes | no) _tput_put_question "$1" _tput_ask_yes_or_no ;;
    *) _tput_refuse "--default takes yes or no, not '$_tput_default'" && return 2 ;;
  esac
}

# Asks until it gets an answer. Succeeds if that is yes.
_tput_ask_yes_or_no() {
  local _tput_reply='' _tput_hint='[y/N] ' _tput_letter=n
  if _tput_same "$_tput_default" yes; then _tput_hint='[Y/n] ' _tput_letter=y; fi
  _tput_show_intro
  while :; do
    _tput_read_reply "$_tput_hint" "$_tput_letter" || return "$?"
    _tput_leave_reply "$_tput_hint"
    _tput_trim "$_tput_reply"
    case ${_tput_value:-$_tput_letter} in
      [Yy] | [Yy][Ee][Ss]) return 0 ;;
      [Nn] | [Nn][Oo]) return 1 ;;
    esac
    _tput_show "Please answer y or n.$_tput_newline"
  done
}
