# tput_print and tput_style.

# _tput_do_print [-n] STYLE TEXT...
_tput_do_print() {
  local _tput_styles=off _tput_reset='' _tput_ending='\n' _tput_mistake=''
  local _tput_text='' _tput_space='' _tput_word=''
  case ${1-} in -n) _tput_ending='' && shift ;; esac

  _tput_choose_styles
  _tput_read_style "${1-}" || _tput_mistake=$_tput_value
  _tput_had_its_code || return 1

  # "$*" would join the words with the host's IFS.
  shift "$(($# > 0))"
  for _tput_word in "$@"; do
    _tput_text=$_tput_text$_tput_space$_tput_word _tput_space=' '
  done

  # A pager or a log starts each line afresh, and a background must not run on to the line's end.
  case $_tput_text in *"$_tput_newline"*) _tput_style_each_line ;; esac

  local _tput_result=0
  "$_tput_builtin" printf "%s$_tput_ending" "$_tput_out$_tput_text${_tput_out:+$_tput_reset}" ||
    _tput_result=$?
  case $_tput_mistake in ?*) _tput_report_style "$_tput_mistake" || _tput_result=$? ;; esac
  return "$_tput_result"
}

# Ends the style _tput_out before each newline of _tput_text, and starts it again after. Only dash
# needs a loop for that, which the others would be slow over.
_tput_style_each_line() {
  local _tput_break="$_tput_reset$_tput_newline$_tput_out" _tput_done=''
  _tput_some "$_tput_out" || return 0
  if ! _tput_same "$_tput_shell" dash; then
    _tput_text=${_tput_text//"$_tput_newline"/"$_tput_break"}
    return 0
  fi
  while :; do
    case $_tput_text in *"$_tput_newline"*) ;; *) break ;; esac
    _tput_done=$_tput_done${_tput_text%%"$_tput_newline"*}$_tput_break
    _tput_text=${_tput_text#*"$_tput_newline"}
  done
  _tput_text=$_tput_done$_tput_text
}

# _tput_do_style NAME=STYLE...
# Every name is checked before any variable is set.
_tput_do_style() {
  local _tput_styles=off _tput_reset='' _tput_setting='' _tput_result=0
  for _tput_setting in "$@"; do
    case $_tput_setting in
      *=*) _tput_check_name "${_tput_setting%%=*}" || return 2 ;;
      *) _tput_refuse "'$_tput_setting' is not NAME=STYLE" && return 2 ;;
    esac
  done

  _tput_choose_styles
  for _tput_setting in "$@"; do
    _tput_read_style "${_tput_setting#*=}" || _tput_report_style "$_tput_value" || _tput_result=$?
    _tput_had_its_code || return 1
    _tput_store "${_tput_setting%%=*}" "$_tput_out" || _tput_result=$?
  done
  return "$_tput_result"
}

# Names the wrong word $1, and gives the status for it.
_tput_report_style() {
  local _tput_words='bold, dim, italic, underline, blink, reverse, standout, invisible, strike'
  _tput_complain "unknown style '$1'" "use $_tput_words, plain, a colour, or 'on' and a colour"
  return 4
}
