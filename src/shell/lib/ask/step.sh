# tput_spin runs a command, which is called a step, under a spinner:
#
#   tput_spin 'Building' make -j4 || exit
#
# Its caller must fare just as it would with the bare command. Each process below is started by the
# one above it, and is ended or awaited by that one:
#
#   the host
#   `- the job               says how the step ended, and ends in the same way      job.sh
#      |- the keeper         draws the spinner, and shows or drops the output       keeper.sh
#      |  |- the copier      copies the output to a file                            output.sh
#      |  `- sleep
#      `- the step's shell   a subshell or two, as each shell needs                 this file
#         `- COMMAND
#
# COMMAND must run under the host's options, with `set -e` in force inside it. So these functions
# have no options of their own, and there is no || after any call that leads to COMMAND.

tput_spin() {
  if _tput_check_step "$@"; then
    set -- "$-" "$@"
    # The job's failure must not end the host, or fire its ERR trap, before this function returns.
    set +e
    if _tput_has_option E "$1"; then set +E; fi
    _tput_await_job "$@"
    _tput_restore_options "$1"
    set -- "$_tput_step_status"
  else
    set -- "$?"
  fi
  # Under `set -e`, zsh skips the host's EXIT trap if a failure comes from `return`.
  _tput_give_status "$1" && :
}

_tput_give_status() { return "$1"; }

# _tput_await_job OPTIONS TEXT [--] COMMAND...
# OPTIONS is the host's $-. The job is a plain subshell, so Ctrl-Z stops it as it would any command.
_tput_await_job() {
  if _tput_same "$_tput_shell" zsh; then
    if [[ -o err_return ]]; then set -- "e$1" "${@:2}"; fi
    # Only with posix_traps does a subshell ignore the signals that the host does. A plus among
    # OPTIONS says that it was added here.
    [[ -o posix_traps ]] || set -- "+$1" "${@:2}"
    setopt local_options local_traps no_err_return posix_traps
    trap - ERR
    # In a script, `set -m` would put the job where it never has the terminal.
    [[ -o interactive ]] || unsetopt monitor
  fi
  (_tput_run_job "$@")
  _tput_keep _tput_step_status "$?"
}

# _tput_run_job OPTIONS TEXT [--] COMMAND...
_tput_run_job() {
  { set +ax; } 2>/dev/null
  if _tput_same "$_tput_shell" zsh; then unsetopt local_options local_traps; fi
  local _tput_host_options="$1" _tput_title="$2" _tput_busy=''
  shift 2
  if _tput_same "$1" --; then shift; fi

  _tput_open_step
  case $_tput_shell in
    # zsh would hang in backquotes after Ctrl-Z.
    zsh) (_tput_become_step "$@") ;;
    # At a prompt, bash misses a Ctrl-C while it waits for a child, but not while it reads from one.
    bash) _tput_outlived=`_tput_await_step "$@"` ;;
    *) _tput_await_step "$@" | _tput_relay_status ;;
  esac
  _tput_close_step "$?"
}

# _tput_await_step COMMAND...
# Prints the step's status, and gives it. In backquotes, dash and busybox heed `set -e` even where
# the call of tput_spin is tested, and bash does not print this code if COMMAND dies of a signal.
_tput_await_step() {
  # With no trap for Ctrl-C, bash waits for its child, and then dies only if that did.
  if _tput_same "$_tput_shell" bash; then _tput_catchable=${_tput_catchable#INT }; fi
  _tput_catch_signals _tput_note_signal
  local _tput_nothing=''
  _tput_nothing=`_tput_become_step "$@"`
  set -- "$?"
  _tput_write "$1$_tput_newline"
  return "$1"
}

# Gives the status that it reads, and meanwhile notes any signal at once, where the job runs no
# trap until the step has ended. A signal ends `read`, and in busybox 1.38 another one would spin.
_tput_relay_status() {
  _tput_catch_signals _tput_note_signal
  local _tput_value=''
  "$_tput_builtin" read -r _tput_value || _tput_run_tool cat -
  return "${_tput_value:-${_tput_signal_status:-1}}"
}

# _tput_become_step COMMAND...
_tput_become_step() {
  _tput_command=$1
  # A trap runs only when the running program has ended, so the job waits for that to clean up.
  _tput_catch_signals _tput_cut_function_short
  _tput_none "$_tput_signal_status" || _tput_die_of "$_tput_signal_status"
  exec >&8 8>&-
  if _tput_has_option + "$_tput_host_options"; then unsetopt posix_traps; fi
  _tput_restore_options "$_tput_host_options"
  "$@"
  # Without this, zsh would wait for what a function has started in the background.
  exit "$?"
}

# After a signal, a program gives its own status, and a function gives $1 and goes no further.
_tput_cut_function_short() {
  case `command -v -- "$_tput_command"` in */*) ;; *) exit "$1" ;; esac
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
