# Runs any command line as the engine would, or fails if only the engine can. It runs inside the entry's `with`
# function, whose local variables compile/terminal.ts lists. compile/rows.ts explains the rows.

_tput_other_command() {
  case $_tput_row in
    y) ;;
    f) _tput_status=1 ;;
    n*) _tput_out=$_tput_out${_tput_row#n}$_tput_newline _tput_end=$_tput_newline ;;
    w*) _tput_size_command COLUMNS "${COLUMNS-}" 80 ;;
    h*) _tput_size_command LINES "${LINES-}" 24 ;;
    c) [ -n "$_tput_quiet" ] || _tput_status=2 ;;
    c*) _tput_out=$_tput_out${_tput_row#c} && { [ -n "$_tput_keeps_scrollback" ] || _tput_out=$_tput_out$_tput_scrollback; } ;;
    l*) _tput_out=$_tput_out${_tput_row#l} ;;
    [tu]*) _tput_text_command "$@" ;;
    *) \return 1 ;;
  esac
}

# Sets _tput_out, _tput_status, and _tput_end to the newline after a final number. On failure _tput_status is 4 if a
# name is unknown.
_tput_run_commands() {
  \local _tput_quiet='' _tput_named='' _tput_keeps_scrollback='' _tput_inexact='' _tput_used=0 _tput_row='' _tput_value=''
  _tput_out='' _tput_status=0
  for _tput_value in "$@" ; do case $_tput_value in -?*) _tput_used=1 ;; esac done
  case $_tput_used$_tput_refusal:$# in
    0:[!0]*) ;;
    *) _tput_read_options "$@" && \shift "$_tput_used" || \return 1 ;;
  esac
  while case $#:$_tput_status in [!0]*:0) ;; *) \return 0 ;; esac do
    "_tput_${_tput_id}_row" "$1" || { _tput_status=4 && \return 1; }
    \shift
    _tput_used=0 _tput_end=''
    case $_tput_row in
      s*) case ${1-a} in [a-zA-Z]*) _tput_out=$_tput_out${_tput_row#s} ;; *) _tput_string "$@" ;; esac ;;
      [pa]*) _tput_string "$@" ;;
      *) _tput_other_command "$@" ;;
    esac || \return 1
    case $_tput_inexact in 1) \return 1 ;; esac
    \shift "$_tput_used"
  done
}

# Writes the answer and sets _tput_status. A failed write is left to the engine, which has the status and message for it.
_tput_write() {
  _tput_run_commands "$@" && "$_tput_builtin" printf %s "$_tput_out" 2>/dev/null
}
