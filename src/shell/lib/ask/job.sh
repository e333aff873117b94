# What the job of tput_spin does before and after its step. In the job, these are set:
#   _tput_title           the TEXT
#   _tput_job             the job's own process
#   _tput_keeper          the keeper's process, or nothing in a log
#   _tput_folder          where the keeper's files were made
#   _tput_catchable       the signals that the host does not ignore
#   _tput_signal_status   128 and the number of the signal that has come, if one has
#   _tput_on_signal       the command that the traps run
#   _tput_outlived        set if COMMAND is known not to have died of Ctrl-C; only bash can tell

# _tput_do_check_step TEXT [--] COMMAND...
_tput_do_check_step() {
  shift "$(($# > 0))"
  if _tput_same "${1-}" --; then shift; fi
  if _tput_holds "$(($# == 0))"; then
    _tput_refuse 'tput_spin needs a TEXT and a COMMAND' tput_spin
    return 2
  elif _tput_same "$1" wait; then
    _tput_complain 'tput_spin cannot run wait: a step is a subshell, which has no jobs' \
      'start the jobs and wait for them in one function, and give that as the COMMAND'
    return 2
  fi

  # A script may have gone on in a subshell, and let its first process end.
  if _tput_is_running "$$"; then _tput_keep _tput_script "$$"; else _tput_keep _tput_script ''; fi
}

# Starts a keeper, or else a log. Leaves on descriptor 8 what is to be the step's standard output.
_tput_do_open_step() {
  _tput_keeper='' _tput_folder='' _tput_signal_status='' _tput_outlived=''
  _tput_learn_of_job
  _tput_catch_signals _tput_note_signal
  if _tput_has_stdout; then exec 8>&1; else exec 8>/dev/null; fi

  if _tput_is_tty 2 && ! _tput_is_in_ci && _tput_can_redraw; then
    _tput_find_looks
    if _tput_start_keeper; then return 0; fi
  fi
  _tput_make_safe "$_tput_title"
  _tput_try_write "$_tput_value$_tput_newline" >&2
}

# Whether standard output is open. Copying a closed one with exec would end the job.
_tput_has_stdout() { { { _tput_holds 1; } 8>&1; } 2>/dev/null; }

# Sets _tput_job and _tput_catchable, which only a child can find out in every shell. In a subshell
# $$ is still the script's process, and a child cannot trap a signal that its parent ignores.
_tput_learn_of_job() {
  _tput_capture exec /bin/sh -c \
    'printf "$PPID "; for name; do trap "printf \"$name \"" "$name"; kill -s "$name" $$; done' \
    sh INT HUP QUIT TERM PIPE USR1 USR2
  _tput_job=${_tput_value%% *} _tput_catchable=${_tput_value#* }
}

# On each signal that would end the host, runs the command $1 with the status for that signal.
_tput_catch_signals() {
  _tput_on_signal=$1
  if _tput_among HUP "$_tput_catchable"; then trap '"$_tput_on_signal" 129' HUP; fi
  if _tput_among INT "$_tput_catchable"; then trap '"$_tput_on_signal" 130' INT; fi
  if _tput_among QUIT "$_tput_catchable"; then trap '"$_tput_on_signal" 131' QUIT; fi
  if _tput_among TERM "$_tput_catchable"; then trap '"$_tput_on_signal" 143' TERM; fi
}

# The keeper is told too, since only in zsh and newer bash can it hear Ctrl-C for itself.
_tput_note_signal() {
  _tput_signal_status=$1
  _tput_signal HUP "$_tput_keeper"
}

# Says how the step ended, whose status is $1, and ends the job in the same way.
_tput_do_close_step() {
  local _tput_result="$1" _tput_ending='done'
  if _tput_some "$_tput_signal_status"; then
    _tput_ending=interrupted
  elif _tput_holds "$_tput_result"; then
    _tput_ending="failed (status $_tput_result)"
  fi
  # A signal that COMMAND has dealt with is over. One that comes from now on still counts.
  if _tput_some "$_tput_outlived" || ! _tput_same "$_tput_signal_status" "$_tput_result"; then
    _tput_signal_status=''
  fi

  if _tput_some "$_tput_keeper"; then
    _tput_end_keeper "$_tput_ending"
    case $_tput_ending in
      done) _tput_paint "$_tput_good" "$_tput_ending" ;;
      *) _tput_paint "$_tput_bad" "$_tput_ending" ;;
    esac
    _tput_ending=$_tput_value
  fi
  _tput_make_safe "$_tput_title"
  _tput_try_write "$_tput_value: $_tput_ending$_tput_newline" >&2
  _tput_none "$_tput_signal_status" || _tput_die_of "$_tput_signal_status"
  exit "$_tput_result"
}

# Ends this subshell for the signal whose status is $1. After Ctrl-C or Ctrl-\, a shell stops only
# if its child has died of that signal, and a subshell of an interactive one cannot be made to.
_tput_die_of() {
  case $1 in 130 | 131) exec /bin/sh -c 'ulimit -c 0; kill -$(($0 - 128)) $$; exit $0' "$1" ;; esac
  exit "$1"
}
