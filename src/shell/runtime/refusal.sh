# What the general code does when the terminal is unknown. Reads the entry's facts, and sets _tput_status.

# Takes the operands. If the terminal is unknown, gives the engine's message and status.
_tput_check_terminal() {
  [ -n "$_tput_refusal" ] && [ -z "$_tput_quiet" ] || \return 0
  case $#:$1 in 2:textwidth | 4:fit) \return 0 ;; esac
  # Among other commands, those that do part of their job on any terminal are left to the engine.
  for _tput_value in "$@"; do case $_tput_any_terminal in *" $_tput_value "*) \return 1 ;; esac done
  _tput_status=${_tput_refusal%% *}
  "$_tput_builtin" printf %s "${_tput_refusal#* }" >&2 || \:
}
