# tput_enter and tput_leave, and the two halves of tput_with and tput_without.

_tput_do_enter() {
  local _tput_listed='' _tput_word=''
  for _tput_word in "$@"; do
    _tput_check_mode "$_tput_word" || return 2
    _tput_listed="$_tput_listed $_tput_word"
  done
  _tput_at_tty _tput_switch_on "$_tput_listed" "$_tput_listed" || return 1
}

_tput_do_leave() {
  _tput_some "$_tput_modes" || return 0
  _tput_at_tty _tput_switch_off || _tput_keep _tput_modes ''
}

# Fails, and says why, unless $1 is the name of a mode.
_tput_check_mode() {
  case $1 in *' '*) ;; *) _tput_among "$1" "$_tput_mode_names" && return 0 ;; esac
  _tput_complain "unknown mode '$1'" "the modes are: $_tput_mode_names"
  return 2
}

# _tput_do_open_scope with|without MODE... -- COMMAND...
# Switches the modes, and puts a line at the start of _tput_scopes: the number of words before
# COMMAND, a space, and what to go back to. That is "MODES/SAVED", or `none`.
_tput_do_open_scope() {
  local _tput_kind="$1" _tput_words="$#" _tput_listed='' _tput_earlier="$_tput_modes/$_tput_saved"
  shift
  _tput_check_command "$_tput_kind" "$@" || return 2
  until _tput_same "$1" --; do
    _tput_check_mode "$1" || return 2
    _tput_listed="$_tput_listed $1"
    shift
  done

  if _tput_same "$_tput_kind" with; then
    _tput_at_tty _tput_switch_on "$_tput_listed" '' || return 1
  elif _tput_some "$_tput_modes"; then
    _tput_at_tty _tput_step_out "$_tput_listed"
  else
    _tput_earlier=none
  fi
  _tput_keep _tput_scopes "$((_tput_words - $#)) $_tput_earlier$_tput_newline$_tput_scopes"
}

# _tput_check_command with|without WORD...
# Fails, and says why, unless the WORDs have a -- with something after it.
_tput_check_command() {
  local _tput_kind="$1"
  until _tput_holds "$(($# == 0))" || _tput_same "$1" --; do shift; done
  case $# in
    0) _tput_refuse "tput_$_tput_kind needs -- before its COMMAND" "tput_$_tput_kind" ;;
    1) _tput_refuse "tput_$_tput_kind needs a COMMAND after --" "tput_$_tput_kind" ;;
    *) return 0 ;;
  esac
  return 2
}

# Switches off the modes in $1, or all of them if that is empty.
_tput_step_out() {
  if _tput_some "$1"; then _tput_switch "$_tput_modes" '' "$1"; else _tput_switch_off; fi

  # In a line editor's widget the settings from before are raw too, and no line could be typed.
  if ! _tput_is_on keys && _tput_among -icanon "$_tput_cooked"; then
    _tput_set_line 'icanon echo icrnl -inlcr'
  fi
}

# _tput_do_close_scope STATUS
# Goes back to what the first line of _tput_scopes says, and gives STATUS.
_tput_do_close_scope() {
  local _tput_result="$1" _tput_scope="${_tput_scopes%%"$_tput_newline"*}"
  local _tput_earlier="${_tput_scope#* }"
  _tput_keep _tput_scopes "${_tput_scopes#*"$_tput_newline"}"
  case $_tput_earlier in '' | none) return "$_tput_result" ;; esac

  _tput_at_tty _tput_switch "${_tput_earlier%%/*}"
  # A program that crashed may have left its own settings, so those from before it are the ones.
  if _tput_some "${_tput_earlier%%/*}"; then _tput_keep _tput_saved "${_tput_earlier#*/}"; fi
  return "$_tput_result"
}
