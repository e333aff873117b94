# tput_spin. A step is its COMMAND, and the job is the subshell that looks after the step. COMMAND
# must run under the host's options, with `set -e` in force inside it. So these functions have no
# options of their own, and there is no || after any call that leads to COMMAND.

tput_spin() {
  _tput_check_step "$@" || return "$?"
  set -- "$-" "$@"
  # The job's failure must not end the host, or fire its ERR trap, before this function returns.
  set +e
  if _tput_has_option E "$1"; then set +E; fi
  _tput_await_job "$@"
  _tput_restore_options "$1"
  return "$_tput_step_status"
}

# _tput_await_job OPTIONS TEXT [--] COMMAND...
# OPTIONS is the host's $-. The job is a plain subshell, so Ctrl-Z stops it as it would any command.
_tput_await_job() {
  if _tput_same "$_tput_shell" zsh; then
    if [[ -o err_return ]]; then set -- "e$1" "${@:2}"; fi
    setopt local_options local_traps no_err_return
    trap - ERR
  fi
  (_tput_run_job "$@")
  _tput_keep _tput_step_status "$?"
}

# _tput_run_job OPTIONS TEXT [--] COMMAND...
# job.sh and output.sh say what these variables hold.
_tput_run_job() {
  { set +ax; } 2>/dev/null
  if _tput_same "$_tput_shell" zsh; then unsetopt local_options local_traps; fi
  local _tput_host_options="$1" _tput_title="$2" _tput_busy=''
  local _tput_job='' _tput_catchable='' _tput_signal_status='' _tput_on_signal=''
  local _tput_folder='' _tput_remover='' _tput_copier='' _tput_spinner=''
  local _tput_strong='' _tput_faint='' _tput_accent='' _tput_good='' _tput_bad=''
  shift 2
  if _tput_same "$1" --; then shift; fi

  _tput_open_step
  # This is a subshell because bash can miss a signal while it waits for backquotes.
  (_tput_await_step "$@")
  _tput_close_step "$?"
}

# _tput_await_step COMMAND...
# In backquotes, dash and busybox heed `set -e` even where the call of tput_spin is tested, and bash
# does not print this code if COMMAND dies of a signal. zsh would hang in them after Ctrl-Z.
_tput_await_step() {
  if _tput_same "$_tput_shell" zsh; then _tput_become_step "$@"; fi
  _tput_catch_signals :
  local _tput_nothing=''
  _tput_nothing=`_tput_become_step "$@"`
}

# _tput_become_step COMMAND...
_tput_become_step() {
  # A trap runs only when the running command has ended, so the job waits for that to clean up.
  _tput_catch_signals exit
  _tput_none "$_tput_signal_status" || exit "$_tput_signal_status"
  exec >&8 8>&-
  _tput_none "$_tput_copier" || exec 7<&-
  _tput_restore_options "$_tput_host_options"
  "$@"
  # Without this, zsh would wait for what a function has started in the background.
  exit "$?"
}

# Turns on again each option that a step turns off, if it is among the letters $1.
_tput_restore_options() {
  if _tput_has_option a "$1"; then set -a; fi
  if _tput_has_option e "$1"; then set -e; fi
  if _tput_has_option E "$1"; then set -E; fi
  if _tput_has_option x "$1"; then set -x; fi
}

# _tput_has_option LETTER LETTERS
# Under bash's nocasematch, the pattern *e* would take -E for -e.
_tput_has_option() { ! _tput_same "${2#*"$1"}" "$2"; }
