# The general code: runs any command line as the engine would, or fails if only the engine can.
# compile/rows.ts explains the rows, and compile/terminal.ts lists the entry's facts, which this reads.
# Sets _tput_out, _tput_status, and _tput_end to the newline after a final number.

# On failure _tput_status is 4 if a name is unknown. Each command counts in _tput_used the words that it took, and sets
# _tput_inexact if shell code cannot give the engine's bytes.
_tput_run_commands() {
  \local _tput_quiet='' _tput_named='' _tput_keep_back='' _tput_expecting='' _tput_other=''
  \local _tput_past_operand='' # not portable
  # The last of these are the %P variables that keep their value until the call ends.
  \eval "\\local _tput_inexact='' _tput_used=0 _tput_row='' _tput_value='' $_tput_kept"
  _tput_out='' _tput_end='' _tput_status=0
  for _tput_value in "$@"; do
    \shift
    _tput_take_option "$_tput_value" || \set -- "$@" "$_tput_value"
  done
  case $#:$_tput_expecting:$_tput_inexact in 0:* | *:type:* | *:1) \return 1 ;; esac
  _tput_check_terminal "$@" || \return 1 # not portable
  while case $#:$_tput_status in [!0]*:0) ;; *) \return 0 ;; esac do
    _tput_find_row "$1" || { _tput_status=4 && \return 1; }
    \shift
    _tput_used=0 _tput_end=''
    _tput_run_row "$@" && [ -z "$_tput_inexact" ] || \return 1
    \shift "$_tput_used"
  done
}

# Takes the words after the command's name.
_tput_run_row() {
  case $_tput_row in
    [spa]*) _tput_string "$@" ;;
    y) ;; # not portable
    f) _tput_status=1 ;; # not portable
    n*) _tput_out=$_tput_out${_tput_row#n}$_tput_newline _tput_end=$_tput_newline ;;
    w*) _tput_using size _tput_size_command COLUMNS "${COLUMNS-}" 80 ;;
    h*) _tput_using size _tput_size_command LINES "${LINES-}" 24 ;;
    c) [ -n "$_tput_quiet" ] || _tput_status=2 ;;
    c*) _tput_out=$_tput_out${_tput_row#c} && { [ -n "$_tput_keep_back" ] || _tput_out=$_tput_out$_tput_scrollback; } ;;
    l*) _tput_out=$_tput_out${_tput_row#l} ;; # not portable
    [tu]*) _tput_using text _tput_text_command "$@" ;; # not portable
    m) _tput_using fit _tput_width_command "$@" ;;
    j) _tput_using fit _tput_fit_command "$@" ;;
    e*) _tput_run_elsewhere "$@" ;;
    *) \return 1 ;;
  esac
}
