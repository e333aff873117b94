# What the general code does when the terminal is unknown. _tput_refusal is then the engine's
# status, a space and its message.

# Whether the operands "$@" need a terminal. Under -q none do.
_tput_needs_terminal() {
  _tput_none "$_tput_quiet" || return 1
  case $1 in
    textwidth) _tput_holds "$(($# != 2))" ;;
    fit) _tput_holds "$(($# != 4))" ;;
  esac
}

# Gives the engine's message and status. But operands that do a part of their job on any terminal
# are left to the engine.
_tput_refuse_terminal() {
  local _tput_word=''
  for _tput_word in "$@"; do
    if _tput_among "$_tput_word" "$_tput_any_terminal"; then return 1; fi
  done
  _tput_status=${_tput_refusal%% *}
  "$_tput_builtin" printf %s "${_tput_refusal#* }" >&2
  return 0
}
