# Finds out which shell this is. Both the front and the helpers start here.
# Sets _tput_shell (bash, zsh or sh) and _tput_builtin, the word that makes this shell run a builtin.
#
# The helpers live in somebody else's script, so these rules hold in every file of the runtime:
# - A scratch value is `local` to the function that declares it, and those that it calls may set it.
# - Every `return` names its status, since in a bash trap a bare one gives the status from before the trap.
# - A builtin has a backslash before it, which keeps out aliases, or "$_tput_builtin", which keeps out functions too.
# - source.ts rewrites each `[`. It knows -n, -z, = and !=, so numbers are compared inside $((...)).
# - The portable file leaves out each line that is marked so. Such a line is for speed, the cache or the engine.

# People export BASH_VERSION and ZSH_VERSION, but not these two.
case ${BASH_VERSINFO+b}${ZSH_EVAL_CONTEXT+z} in
  b*) _tput_shell=bash _tput_builtin=command ;;
  z) _tput_shell=zsh _tput_builtin=builtin ;;
  *) _tput_shell=sh _tput_builtin=command ;;
esac
