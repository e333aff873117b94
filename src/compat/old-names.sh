# Names that earlier versions use after today's code has replaced theirs.

# Version 0.1 evaluates what --shell prints when its cache has gone, and then calls this.
_tput_run() { tput_run "$@"; }

# The function tput of version 0.2 passes its name and its arguments to the function named here.
_tput_caller=_tput_shadow_again
_tput_shadow_again() { tput_shadow && "$@"; }

# Version 0.3 keeps what it has entered in _tput_screen, and release-3.sh takes that over.
_tput_handover=${_tput_screen:+_tput_adopt_old_screen}

# The tput_spin of version 0.6 has _tput_do_spin check its arguments. Then, in a subshell, it has
# _tput_run_step run the step and print "=STATUS". Where the check finds the cache gone, it loads
# today's code and calls tput_spin again, and only one of the two calls may run the step.
_tput_do_spin() { _tput_call _tput_check_step "$@"; }

# shellcheck disable=SC2016
_tput_run_step() {
  # Outside zsh the inner call was to today's tput_spin, which has run the step.
  case $_tput_shell:${_tput_compiled-} in zsh:) ;; *) _tput_write '=0'; return 0 ;; esac

  # zsh keeps the old tput_spin, as define.sh explains, and here the outer call runs the step. That
  # needs the host's options, and a function's EXIT trap runs once its caller has them back.
  unsetopt posix_traps
  trap '\unsetopt aliases err_exit; eval "$_tput_held_back"
    _tput_await_job "$@" >&8; _tput_write "=$_tput_step_status"' EXIT
}
