# Names that earlier versions use after today's code has replaced theirs.

# Version 0.1 evaluates what --shell prints when its cache has gone, and then calls this.
_tput_run() { tput_run "$@"; }

# The function tput of version 0.2 passes its name and its arguments to the function named here.
_tput_caller=_tput_shadow_again
_tput_shadow_again() { tput_shadow && "$@"; }

# Version 0.3 keeps what it has entered in _tput_screen, and release-3.sh takes that over.
_tput_handover=${_tput_screen:+_tput_adopt_old_screen}

# Where the tput_spin of version 0.6 finds its cache gone, today's tput_spin runs the whole step.
# The old one then calls this for the step's status, and must not run it again.
_tput_run_step() { _tput_write '=0'; }
