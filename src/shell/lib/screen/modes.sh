# The switch from one set of modes to another. The terminal is on standard input.

# _tput_switch_on MODES AGAIN
# Adds MODES to those that are on. Those in AGAIN are set even if they are on.
_tput_switch_on() {
  local _tput_before="$_tput_modes"
  _tput_switch "$_tput_modes $1" "$2" || return 1
  # A resize counts from when the first mode was entered.
  _tput_some "$_tput_before" || _tput_note_window
}

# Puts everything back. Leaving the alternate screen brings back the attributes from before it, so
# those are turned off last.
_tput_switch_off() {
  _tput_mode_string sgr0 || _tput_value=''
  _tput_switch '' '' '' "$_tput_value"
}

# _tput_switch WANTED [AGAIN] [EXCEPT] [BYTES]
# Leaves on exactly the modes in WANTED, less those in EXCEPT, and writes BYTES after theirs. Those
# in AGAIN are set even if they are on. An empty WANTED puts the line back too, which comes last
# since it lets Ctrl-C through again. Fails, having changed nothing, if stty does.
_tput_switch() {
  local _tput_wanted="$1" _tput_again="${2-}" _tput_except="${3-}"
  local _tput_after="${_tput_wanted:+ }" _tput_starting='' _tput_ending=''
  local _tput_rest="$_tput_mode_names " _tput_mode=''

  # Modes end in the reverse of the order that they start in.
  while _tput_some "$_tput_rest"; do
    _tput_mode=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
    if _tput_among "$_tput_mode" "$_tput_wanted" && ! _tput_among "$_tput_mode" "$_tput_except"
    then
      _tput_after="$_tput_after $_tput_mode "
      if ! _tput_is_on "$_tput_mode" || _tput_among "$_tput_mode" "$_tput_again"; then
        _tput_starting="$_tput_starting$_tput_mode "
      fi
    elif _tput_is_on "$_tput_mode"; then
      _tput_ending="$_tput_mode $_tput_ending"
    fi
  done

  local _tput_out=''
  _tput_each_word _tput_add_mode_ending "$_tput_ending"
  _tput_each_word _tput_add_mode_start "$_tput_starting"

  if _tput_some "$_tput_wanted"; then
    _tput_await_foreground
    _tput_remember_line "$_tput_starting" || return 1
  fi

  # A mode is recorded before it starts, and forgotten only after it ends. So wherever a signal
  # lands, tput_leave in the EXIT trap undoes all that may be on.
  _tput_keep _tput_modes "$_tput_modes$_tput_after"

  if _tput_among keys "$_tput_starting"; then
    _tput_set_line '-icanon -echo -echonl -iexten -ixon susp undef min 1 time 0'
  fi
  _tput_write "$_tput_out${4-}" >&0 2>/dev/null
  if _tput_none "$_tput_wanted" && _tput_some "$_tput_modes"; then
    _tput_restore_line "$_tput_saved"
  elif _tput_among keys "$_tput_ending"; then
    _tput_restore_line "$_tput_cooked"
  fi

  _tput_keep _tput_modes "$_tput_after"
}

# _tput_each_word FUNCTION WORDS
# Runs FUNCTION on each of the WORDS, which each have a space after them.
_tput_each_word() {
  local _tput_function="$1" _tput_rest="$2"
  while _tput_some "$_tput_rest"; do
    "$_tput_function" "${_tput_rest%% *}"
    _tput_rest=${_tput_rest#* }
  done
}

# _tput_remember_line STARTING
# Saves the line's settings on first entry, and whenever `keys` goes from off to on.
_tput_remember_line() {
  if _tput_none "$_tput_modes"; then
    _tput_save_line || return 1
    _tput_keep _tput_cooked "$_tput_value"
    _tput_keep _tput_saved "$_tput_value"
  elif _tput_among keys "$1" && ! _tput_is_on keys; then
    _tput_save_line || return 1
    _tput_keep _tput_cooked "$_tput_value"
  fi
}

# Stops the job until it is in the foreground, since until then the line's settings are those of the
# user's line editor. In a pipeline, that is also what makes sudo hand the terminal over. A job that
# cannot be stopped must not try for ever.
_tput_await_foreground() {
  local _tput_attempt=0
  for _tput_attempt in 1 2 3 4 5 6 7 8 9; do
    _tput_in_background || return 0
    "$_tput_builtin" kill -s TTOU 0
  done
}
