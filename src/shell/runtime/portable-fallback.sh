# What the portable file has in place of fallback.sh: it runs the tput on PATH, whoever's that is, or does without one.
# Reads _tput_helper and the variables of commands.sh. Sets _tput_out, _tput_status and _tput_used.

_tput_is_program() { [ -f "$1" ] && [ -x "$1" ]; }

# Takes a command line. Other tputs have no -q, so it is taken out, and their failure is hidden here instead.
_tput_hand_over() {
  \local _tput_word='' _tput_hides='' _tput_options=1
  for _tput_word in "$@"; do
    \shift
    case $_tput_options$_tput_word in 1-q | 1--quiet) _tput_hides=1 && \continue ;; 1--) _tput_options='' ;; esac
    \set -- "$@" "$_tput_word"
  done
  if [ -z "$_tput_hides" ]; then _tput_run_program "$@"; else _tput_run_program "$@" 2>/dev/null || ! _tput_is_answer "$@"; fi
}

_tput_run_program() { _tput_privately _tput_search _tput_is_program && _tput_execute "$@"; }

# Under -q a flag is still false, and no key is still a failure.
_tput_is_answer() {
  [ "${1-}" != -- ] || \shift
  _tput_among "${1-}" "$_tput_flags key"
}

# Takes a command line. Only a number ends with a newline that is not part of the answer.
_tput_hand_over_captured() {
  _tput_ask _tput_hand_over "$@"
  _tput_end=''
  case $_tput_out in *[0-9A-Za-z]"$_tput_newline") _tput_end=$_tput_newline ;; esac
}

# Runs the command in _tput_row, which has no name if there is no TERM, with its parameters. Apple's tput takes no
# more than one. What tput_run has so far is written first, so that the command can use the terminal.
_tput_run_elsewhere() {
  [ "$_tput_row" != e ] || _tput_refuse "$_tput_no_term" || \return 0
  \local _tput_word='' _tput_count="$#" _tput_name="${_tput_row#e}" _tput_before="$_tput_out"
  for _tput_word in "$@"; do
    _tput_look_up "$_tput_takers" "$_tput_name" || _tput_value=0
    case $((_tput_used < _tput_value)):$_tput_word in 0:[[:alpha:]]*) \break ;; esac
    case $_tput_name:$_tput_used in seta[fb]:0) _tput_number_colour ;; esac
    \set -- "$@" "$_tput_word"
    _tput_used=$((_tput_used + 1))
  done
  \shift "$_tput_count"
  \set -- ${_tput_quiet:+"-q"} ${_tput_other:+"-T$_tput_other"} -- "$_tput_name" "$@"
  case $_tput_name:$_tput_keep_back in clear:1) ! _tput_run_program -x "$@" >/dev/null 2>&1 || \set -- -x "$@" ;; esac
  if [ "$_tput_helper" = run ]; then
    _tput_write "$_tput_out" && _tput_out='' && _tput_hand_over "$@"
    _tput_status=$?
  else
    _tput_hand_over_captured "$@"
    _tput_out=$_tput_before$_tput_out
  fi
}

# Other tputs take a colour's name for black, so _tput_word becomes its number.
_tput_number_colour() {
  \local _tput_named=1 _tput_cap=''
  ! _tput_read_colour "$_tput_word" || case $_tput_value in [0-9]*) _tput_word=$_tput_value ;; default) _tput_word=9 ;; esac
}

_tput_has_elsewhere() {
  \local _tput_status=0
  ! _tput_among "${_tput_row#e}" " $_tput_actions" && _tput_ask _tput_run_program -- "${_tput_row#e}" 2>/dev/null &&
    case $_tput_status:$_tput_out in 0:-1* | [!0]*) \return 1 ;; esac
}

# With no tput, a terminal of no known family has no capabilities. With one, that says how a style ends.
_tput_read_other() {
  \local _tput_out='' _tput_status=0 _tput_value=''
  _tput_search _tput_is_program || { _tput_family=unknown _tput_lacks=all && \return 0; }
  _tput_ask _tput_execute sgr0 2>/dev/null
  _tput_out=${_tput_out#"$_tput_esc(B"} && _tput_out=${_tput_out%"$_tput_esc(B"}
  _tput_plain_reset=${_tput_out%"$_tput_shift_in"}
  case $_tput_status in 3) _tput_ansi_reset="${_tput_esc}[m" _tput_colours=16 ;; esac
}
