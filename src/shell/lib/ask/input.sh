# _tput_do_input [--default TEXT] [--secret] NAME QUESTION
_tput_do_input() {
  local _tput_default='' _tput_secret='' _tput_reply=''
  while :; do
    case ${1-} in
      --default=*) _tput_default=${1#*=} ;;
      --default) _tput_default=${2-} && shift "$(($# > 1))" ;;
      --secret) _tput_secret=yes ;;
      --) shift && break ;;
      -*) _tput_complain "tput_input has no option '${1%%=*}'" && return 2 ;;
      *) break ;;
    esac
    shift
  done
  if _tput_holds "$(($# != 2))"; then
    _tput_complain 'tput_input needs a NAME and one QUESTION, after any options'
    return 2
  fi
  _tput_check_name "$1" || return 2

  _tput_put_question "$2" _tput_ask_for_text || return "$?"
  _tput_store_answer "$1" "$_tput_reply"
}

_tput_ask_for_text() {
  local _tput_hint=''
  if _tput_some "$_tput_default"; then
    _tput_as_bytes _tput_find_shown "$_tput_default"
    _tput_hint="[$_tput_value]"
  fi
  _tput_show_intro
  _tput_read_reply "$_tput_hint" "$_tput_default" || return "$?"
  _tput_leave_reply ''
}
