# Reads a command line as tput does, and runs its commands. While it does, these hold the options:
#   _tput_quiet, _tput_keep_scrollback   -q and -x
#   _tput_chosen_type                    the value of -T
# Each command counts in _tput_used the words after its name that it took, and sets _tput_inexact if
# shell code cannot give the right bytes.

# _tput_run_commands ARGUMENT...
# Sets _tput_out, _tput_end and _tput_status. Fails if the line is for another tput.
_tput_run_commands() {
  local _tput_quiet='' _tput_keep_scrollback='' _tput_chosen_type='' _tput_used=0 _tput_inexact=''
  _tput_out='' _tput_end='' _tput_status=0
  case $* in
    *-*) _tput_take_options "$@" ;;
    *) _tput_run_operands "$@" ;;
  esac
}

# Takes the options out of its arguments, wherever they stand, and runs the rest.
_tput_take_options() {
  local _tput_word='' _tput_expecting=anything
  for _tput_word in "$@"; do
    shift
    case $_tput_expecting in
      operands) set -- "$@" "$_tput_word" ;;
      type)
        _tput_some "$_tput_word" || return 1
        _tput_chosen_type=$_tput_word _tput_expecting=anything
        ;;
      anything)
        case $_tput_word in
          -q | --quiet) _tput_quiet=yes ;;
          -x) _tput_keep_scrollback=yes ;;
          -T) _tput_expecting='type' ;;
          -T*) _tput_chosen_type=${_tput_word#-T} ;;
          --) _tput_expecting=operands ;;
          -?*) return 1 ;;
          *) set -- "$@" "$_tput_word" ;;
        esac
        ;;
    esac
  done
  case $_tput_expecting in type) return 1 ;; esac
  _tput_run_operands "$@"
}

# Runs commands until one has a failing status.
_tput_run_operands() {
  case $# in 0) return 1 ;; esac
  while :; do
    _tput_used=0 _tput_end=''
    _tput_run_command "$@" || return 1
    shift "$((1 + _tput_used))"
    case $(($# == 0 || _tput_status != 0)) in 1) return 0 ;; esac
  done
}

# Adds the number $1 to _tput_out, on a line.
_tput_add_number() { _tput_out=$_tput_out$1$_tput_newline _tput_end=$_tput_newline; }
