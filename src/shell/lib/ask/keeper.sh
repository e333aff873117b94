# The keeper looks after a step's output and its spinner. The job starts it, and when the step is
# over sends it USR1 to drop the output, or USR2 to show it. Meanwhile the job has the terminal on
# descriptor 1, and on 2 the pipe that the step writes to. The keeper has the terminal on 0 and 1,
# the descriptors that output.sh lists, and these:
#   _tput_verdict    `drop` or `show`, once the job has said
#   _tput_signalled  set once a signal has reached the whole job, and so the step

# Fails if there can be no keeper, as when there is nowhere to keep the output.
# shellcheck disable=SC2094 # Each file is for reading and writing at once.
_tput_start_keeper() {
  _tput_among 'USR1 USR2' "$_tput_catchable" && _tput_make_files 2>/dev/null || return 1
  # Opening one end of a pipe waits for the other end, so descriptor 4 is both for a moment.
  {
    exec >&2 2>"$_tput_folder/pipe"
    if _tput_shares_terminal; then exec 8>&2; fi
    _tput_run_keeper &
    _tput_keeper=$!
  } 4<>"$_tput_folder/pipe" 9<"$_tput_folder/pipe" \
    5<>"$_tput_folder/kept" 6<"$_tput_folder/kept" 7<"$_tput_folder/kept"
  # dash reports a child's death on that pipe, which has no reader if the keeper has died too.
  if _tput_among PIPE "$_tput_catchable"; then trap : PIPE; fi
}

# Whether the step's standard output is the spinner's terminal, and not a file or another terminal.
_tput_shares_terminal() {
  [ -t 8 ] || return 1
  [ /dev/fd/8 -ef /dev/fd/1 ] || [ ! -e /dev/fd/8 ] ||
    [ /dev/fd/8 -ef /dev/tty ] || [ /dev/fd/1 -ef /dev/tty ]
}

# Tells the keeper how the step ended, which is $1, and waits for it to end.
_tput_end_keeper() {
  _tput_wait_while 5000 _tput_keeper_is_starting
  local _tput_verdict_signal=USR2
  if _tput_same "$1" 'done'; then _tput_verdict_signal=USR1; fi
  # The signal comes first, or the keeper would take the copier's end for a full disk.
  trap _tput_send_verdict URG
  _tput_send_verdict
  exec 2>&1 8>&-
  _tput_await_child "$_tput_keeper"
  # A signal can end the keeper in the instant before it is deaf.
  [ ! -e "$_tput_folder" ] || _tput_remove_folder
}

# Of two signals that come together during `wait`, bash loses one. So the keeper asks at each turn.
_tput_send_verdict() { _tput_signal "$_tput_verdict_signal" "$_tput_keeper"; }

# Until its step is over, the job ignores this. Fails if the job has gone.
_tput_ask_for_verdict() { _tput_signal URG "$_tput_job"; }

# The keeper empties the file `trial` once it has set its traps.
_tput_keeper_is_starting() { [ -s "$_tput_folder/trial" ] && _tput_is_running "$_tput_keeper"; }

_tput_run_keeper() {
  trap '' HUP INT QUIT TERM
  exec <&1 2>/dev/null 3<&1 4>&- 8>&-
  local _tput_verdict='' _tput_signalled='' _tput_copier='' _tput_is_through=''
  local _tput_latest='' _tput_lines='' _tput_quiet_turns=0 _tput_awaits_person=''
  local _tput_window='' _tput_may_be_away='' _tput_is_asked='' _tput_picture='' _tput_row_count=0
  _tput_listen_for_verdict
  trap '_tput_is_asked=yes' URG
  trap '_tput_window=' WINCH
  trap _tput_step_aside TSTP
  : >|"$_tput_folder/trial"
  # The files lose their names at once, so that nothing can leave them behind.
  _tput_become_deaf rm -rf -- "$_tput_folder" &
  local _tput_remover="$!"
  _tput_start_copier cat >&5
  trap '_tput_signalled=yes' HUP INT QUIT TERM
  _tput_in_c_locale _tput_keep_step
  _tput_await_child "$_tput_remover"
  # Without this, zsh may wait for a daemon's copier.
  exit 0
}

_tput_keep_step() {
  # A quick step gets no spinner.
  _tput_pause 10
  _tput_some "$_tput_verdict" || _tput_follow_step
  _tput_finish_output
}

# Turns four times a second, until the step is over.
_tput_follow_step() {
  local _tput_signs='|,/,-,\,'
  if _tput_has_signs; then _tput_signs=$_tput_dots; fi
  if _tput_in_background; then _tput_may_be_away=yes; fi

  while _tput_none "$_tput_verdict" && _tput_ask_for_verdict; do
    _tput_is_running "${_tput_script:-$_tput_job}" || _tput_follow_script_out
    _tput_some "$_tput_is_through" || _tput_take_turn "${_tput_signs%%,*}"
    _tput_signs=${_tput_signs#*,}${_tput_signs%%,*},
    _tput_pause 25
  done
}

# No step outlives its script. But one that has had the same signal is left to clean up.
_tput_follow_script_out() {
  _tput_script=''
  _tput_step_aside
  _tput_some "$_tput_signalled" || _tput_end_family "$_tput_job"
}

# Draws the spinner with the sign $1, or gives the step the terminal.
_tput_take_turn() {
  _tput_read_latest
  if _tput_copier_has_failed; then
    _tput_let_output_through
  elif _tput_has_terminal; then
    if _tput_some "$_tput_awaits_person"; then
      _tput_hand_terminal_over
    else
      _tput_draw_spinner "$1"
    fi
  fi
}

# The copier also ends when the step does, and then the verdict is on its way.
_tput_copier_has_failed() {
  if _tput_is_running "$_tput_copier"; then return 1; fi
  _tput_pause 10
  _tput_none "$_tput_verdict"
}

# A trap does not end zselect's wait, but closing a descriptor that it watches does. bash 3 would
# crash at that `exec`. The test is outside the traps, since in zsh it could spoil another match.
_tput_listen_for_verdict() {
  if _tput_same "$_tput_shell" zsh; then
    trap '_tput_verdict=drop; exec 3<&-' USR1
    trap '_tput_verdict=show; exec 3<&-' USR2
  else
    trap '_tput_verdict=drop' USR1
    trap '_tput_verdict=show' USR2
  fi
}

# Waits $1 hundredths of a second, from 10 to 99, or a whole one where sleep takes no fractions. The
# verdict ends the wait.
_tput_pause() {
  # Ctrl-Z would stop a child of zsh's, and a subshell that runs on meanwhile then hangs.
  if _tput_same "$_tput_shell" zsh && zmodload zsh/zselect; then
    zselect -t "$1" -e 3
    return 0
  fi
  _tput_some "$_tput_verdict" || _tput_sleep "0.$1" || _tput_sleep 1
}

# Fails if sleep refuses the time $1. Only in `wait` does a trap run at once.
_tput_sleep() {
  _tput_become_quiet_tool sleep "$1" &
  if _tput_none "$_tput_verdict"; then
    _tput_wait "$!"
    case $? in 0) return 0 ;; 1) return 1 ;; esac
  fi
  _tput_end_child "$!" || :
}
