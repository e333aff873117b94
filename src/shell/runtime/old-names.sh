# Names that earlier versions use after today's code has replaced theirs. Sets _tput_caller and _tput_screen.

# Version 0.1 evaluates what --shell prints when its cache has gone, and then calls this.
_tput_run() { tput_run "$@"; }

# The function tput of version 0.2 passes its name and its arguments to the function that this variable names.
_tput_caller=_tput_shadow_again
_tput_shadow_again() { tput_shadow && "$@"; }

# What version 0.3 has entered, for release-3.sh.
_tput_screen=${_tput_screen-}
