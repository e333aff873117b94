# The options that the general code knows, and what it does when the terminal is unknown.
# Reads the entry's facts. Sets _tput_status, and the variables that _tput_run_commands declares.

# Takes the next word of the command line, and fails if it is an operand.
_tput_take_option() {
  case $_tput_expecting:$1 in
    type:*) _tput_expecting='' && _tput_take_type "$1" ;;
    :-q | :--quiet) _tput_quiet=1 ;;
    :-x) _tput_keeps_scrollback=1 ;;
    :--) _tput_expecting=operands ;;
    :-T) _tput_expecting='type' ;;
    :-T*) _tput_take_type "${1#-T}" ;;
    :-?*) _tput_inexact=1 ;;
    *) _tput_past_operand=1 && \return 1 ;;
  esac
  # With this variable exported, the engine takes an option that follows an operand for an operand.
  case ${POSIXLY_CORRECT+$_tput_past_operand} in 1) _tput_inexact=1 ;; esac
}

_tput_take_type() { case "=$1" in "$_tput_type") _tput_named=1 ;; *) _tput_inexact=1 ;; esac }

# Takes the operands. If the terminal is unknown, gives the engine's message and status.
_tput_check_terminal() {
  [ -n "$_tput_refusal" ] && [ -z "$_tput_quiet" ] || \return 0
  case $#:$1 in 2:textwidth | 4:fit) \return 0 ;; esac
  # Among other commands, those that do part of their job on any terminal are left to the engine.
  for _tput_value in "$@"; do case $_tput_any_terminal in *" $_tput_value "*) \return 1 ;; esac done
  _tput_status=${_tput_refusal%% *}
  "$_tput_builtin" printf %s "${_tput_refusal#* }" >&2 || \:
}
