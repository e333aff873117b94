# tput_enter and tput_leave, and the two halves of tput_with and tput_without. All are one switch between sets of modes.
# compile/screen.ts writes _tput_each_mode and _tput_mode_string. Sets _tput_status, and these, which last between calls:
#   _tput_modes    the modes that are on, each between two spaces; empty only if nothing is entered
#   _tput_saved    the line's modes from before anything was entered, and _tput_cooked those from before `keys`
#   _tput_scopes   a line for each tput_with or tput_without that is running: its words before COMMAND, and what to go back to

_tput_among() { case " $2 " in *" $1 "*) ;; *) \return 1 ;; esac }

# Takes the modes to have, those among them to set again even if they are on, and those to leave out after all. With an
# empty $1, all is as at first. What starts is recorded first, and what ends last, so that an EXIT trap can undo it
# wherever a signal finds this.
_tput_switch() {
  \local _tput_after="${1:+ }" _tput_codes='' _tput_keys=''
  _tput_each_mode _tput_plan_mode "$1" "${2-}" "${3-}"
  [ -z "$1" ] || _tput_await_foreground
  case $_tput_keys:$_tput_modes:$1 in start:* | *::?*)
    _tput_save_line || \return 1
    _tput_keep _tput_cooked "$_tput_value"
    [ -n "$_tput_modes" ] || _tput_keep _tput_saved "$_tput_value" ;;
  esac
  _tput_keep _tput_modes "$_tput_modes$_tput_after"
  case $_tput_keys in *start) _tput_set_line '-icanon -echo -echonl -iexten -ixon susp undef min 1 time 0' ;; esac
  _tput_write "$_tput_codes" >&0 2>/dev/null
  case $1:$_tput_keys:$_tput_modes in :*:?*) _tput_restore_line "$_tput_saved" ;; *:end:*) _tput_restore_line "$_tput_cooked" ;; esac
  _tput_keep _tput_modes "$_tput_after"
}

# Takes the three lists of _tput_switch, a mode, and the capabilities that start and end it. What the terminal cannot
# both start and end is left out.
_tput_plan_mode() {
  \local _tput_step='' _tput_out='' _tput_on=''
  if _tput_among "$4" "$1" && ! _tput_among "$4" "$3"; then
    _tput_after="$_tput_after $4 " _tput_step=start
    if _tput_among "$4" "$_tput_modes"; then _tput_among "$4" "$2" && _tput_step=restart || \return 0; fi
  else
    _tput_among "$4" "$_tput_modes" && _tput_step=end || \return 0
  fi
  case $4 in keys) _tput_keys=$_tput_step && \return 0 ;; esac
  _tput_mode_string "$5" && _tput_on=$_tput_out && _tput_mode_string "$6"
  case $_tput_step in *start) _tput_codes=$_tput_codes${_tput_out:+$_tput_on} && \return 0 ;; esac
  _tput_codes=$_tput_out$_tput_codes _tput_on=$_tput_out
  [ "$4" = screen ] && _tput_mode_string whole || \return 0
  # Ending a scrolling region moves the cursor, which leaving the alternate screen puts back. Without one, it is saved.
  [ -n "$_tput_on" ] || _tput_out=${_tput_esc}7$_tput_out${_tput_esc}8
  _tput_codes=$_tput_out$_tput_codes
}

# Leaving the alternate screen brings back the attributes from before it, so they go last.
_tput_switch_off() {
  \local _tput_out=''
  _tput_switch ''
  _tput_mode_string sgr0 && _tput_write "$_tput_out" >&0 2>/dev/null
}

# Takes the modes to add, and those to set again. A resize counts from when the first was entered.
_tput_switch_on() {
  \set -- "$1" "$2" "$_tput_modes"
  _tput_switch "$_tput_modes $1" "$2" && { [ -n "$3" ] || _tput_note_window; }
}

# Adds the word $1 to _tput_listed, or names it if it is no mode.
_tput_list_mode() {
  case $1 in *' '*) ;; *) _tput_among "$1" "$_tput_mode_names" && _tput_listed="$_tput_listed $1" && \return 0 ;; esac
  _tput_refuse "unknown mode '$1'" "the modes are: $_tput_mode_names"
}

_tput_do_enter() {
  \local _tput_listed=''
  for _tput_value in "$@"; do _tput_list_mode "$_tput_value" || \return 0; done
  _tput_at_tty _tput_switch_on "$_tput_listed" "$_tput_listed" || _tput_status=1
}

_tput_do_leave() {
  [ -z "$_tput_modes" ] || _tput_at_tty _tput_switch_off || _tput_keep _tput_modes ''
}

# Takes `with` or `without`, and that helper's arguments.
_tput_do_open_scope() {
  \local _tput_listed='' _tput_kind="$1" _tput_count="$#" _tput_earlier="$_tput_modes/$_tput_saved"
  \shift
  for _tput_value in "$@" ''; do [ "$_tput_value" != -- ] || \break; done
  [ -n "$_tput_value" ] || _tput_refuse "tput_$_tput_kind needs -- before its COMMAND" || \return 0
  while [ "$1" != -- ]; do _tput_list_mode "$1" || \return 0; \shift; done
  [ "$#" != 1 ] || _tput_refuse "tput_$_tput_kind needs a COMMAND after --" || \return 0
  case $_tput_kind:$_tput_modes in
    with:*) _tput_at_tty _tput_switch_on "$_tput_listed" '' || { _tput_status=1 && \return 0; } ;;
    *:) _tput_earlier=none ;;
    *) _tput_at_tty _tput_step_out ;;
  esac
  _tput_keep _tput_scopes "$((_tput_count - $#)) $_tput_earlier$_tput_newline$_tput_scopes"
}

# In a line editor's widget the modes from before are raw too, and no line could be typed in them.
_tput_step_out() {
  if [ -n "$_tput_listed" ]; then _tput_switch "$_tput_modes" '' "$_tput_listed"; else _tput_switch_off; fi
  case $_tput_modes$_tput_cooked in *keys*) ;; *-icanon*) _tput_set_line 'icanon echo icrnl -inlcr' ;; esac
}

# Takes COMMAND's status. A program that crashed may have left its own modes, so the saved ones are those from before it.
_tput_do_close_scope() {
  \set -- "$1" "${_tput_scopes%%"$_tput_newline"*}"
  \set -- "$1" "${2#* }"
  _tput_keep _tput_scopes "${_tput_scopes#*"$_tput_newline"}"
  case $2 in */*) _tput_at_tty _tput_switch "${2%%/*}" ;; esac
  case $2 in ' '*) _tput_keep _tput_saved "${2#*/}" ;; esac
  _tput_status=$1
}
