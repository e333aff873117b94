# The options that the general code knows.
# Reads the entry's facts. Sets the variables that _tput_run_commands declares.

# Takes the next word of the command line, and fails if it is an operand.
_tput_take_option() {
  case $_tput_expecting:$1 in
    type:*) _tput_expecting='' && _tput_take_type "$1" ;;
    :-q | :--quiet) _tput_quiet=1 ;;
    :-x) _tput_keep_back=1 ;;
    :--) _tput_expecting=operands ;;
    :-T) _tput_expecting='type' ;;
    :-T*) _tput_take_type "${1#-T}" ;;
    :-?*) _tput_inexact=1 ;;
    *)
      _tput_past_operand=1 # not portable
      \return 1 ;;
  esac
  # With this variable exported, the engine takes an option that follows an operand for an operand.
  case ${POSIXLY_CORRECT+$_tput_past_operand} in 1) _tput_inexact=1 ;; esac # not portable
}

_tput_take_type() { case "=$1" in "$_tput_type") _tput_named=1 ;; *) _tput_take_other_type "$1" || _tput_inexact=1 ;; esac }

_tput_take_other_type() { \return 1; } # not portable
