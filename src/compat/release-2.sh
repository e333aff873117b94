# What --compile-helpers prints. Only the helpers of version 0.2 ask for it, when they lack compiled
# code. They take this for the code of an entry with the id "upgrade", and call its `with` function
# with `_tput_serve`, a helper's name and its arguments. That loads today's code and calls the
# helper again. The variables are 0.2's own, and the host's aliases are in force.

_tput_id=upgrade
_tput_upgrade_with() {
  _tput_capture _tput_execute --shell sh 2>/dev/null </dev/null || \return 1
  \eval "$_tput_value" || \return 1
  \shift
  _tput_busy='' _tput_served=0
  "$@" || _tput_served=$?
}
