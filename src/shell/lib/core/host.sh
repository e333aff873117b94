# The helpers live in somebody else's script, whose traps can run between any two commands, and can
# call another helper. So these rules hold throughout:
# - A scratch value is `local`. Its name starts with _tput_, since the host's traps see it too.
# - A function hands back its status, or a value in _tput_value, or adds bytes to _tput_out.
# - Each `return` names its status. In a bash trap, a bare one gives the status from before.
# - A helper ends in `|| return`, so that a failure fires the host's ERR trap once, in the host.
# - A helper runs "_tput_call$_tput_busy", which is _tput_call_when_busy if it has interrupted
#   another. It goes by name since in zsh, a pattern in a trap spoils the one that it interrupts.

_tput_busy=${_tput_busy:+_when_busy}

# What _tput_call_when_busy must do first, for the helper that it has interrupted.
_tput_on_interrupt=:

# For a child shell that got the functions from `declare -f`.
_tput_say_not_loaded() {
  command printf 'tput: %s\n' \
    'this shell has the helpers without their variables; source the file here too' >&2
}

# _tput_privately COMMAND...
# Runs COMMAND without `set -a`, which would export whatever it sets or defines.
_tput_privately() {
  case $- in *a*) ;; *) "$@"; return "$?" ;; esac
  local _tput_result=0
  set +a
  "$@" || _tput_result=$?
  set -a
  return "$_tput_result"
}
