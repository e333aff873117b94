# Which shell this is. Both the front and the helpers start here.
#
# These rules hold in every file of the runtime, and make it safe inside a script of any kind:
# - Scratch values are local, since a trap can run between any two commands and call another helper.
# - Every `return` names its status, since in a bash trap a bare one gives the status from before the trap.
# - A builtin has a backslash before it, which keeps out aliases, or "$_tput_builtin", which keeps out functions too.
#   source.ts sees to `[`.

# Unlike the version variables, these two are not ones that people export.
case ${BASH_VERSINFO+b}${ZSH_EVAL_CONTEXT+z} in
  b*) _tput_shell=bash _tput_builtin=command ;;
  z) _tput_shell=zsh _tput_builtin=builtin ;;
  *) _tput_shell=sh _tput_builtin=command ;;
esac
