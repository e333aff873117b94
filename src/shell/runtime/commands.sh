# shellcheck shell=dash disable=SC2034,SC2154
# Runs any command line as the engine would, or fails if only the engine can. It runs inside the entry's `with`
# function, whose local variables are listed in compile/entry.ts. compile/rows.ts explains the rows.

# Takes a list of " VALUE=word=word=" and a word, and sets _tput_value.
_tput_translate() {
  case $2 in '' | *[\ =]*) \return 1 ;; esac
  _tput_value=${1%%"=$2="*}
  \[ "${#_tput_value}" != "${#1}" ] || \return 1
  _tput_value=${_tput_value##* }
  _tput_value=${_tput_value%%=*}
}

# Sets _tput_row for a command or a capability, by any of its names.
_tput_find_row() {
  "_tput_${_tput_id}_row" "$1" || { _tput_terminfo_name "$1" && "_tput_${_tput_id}_row" "$_tput_value"; } || \return 1
  case $_tput_row in q*) _tput_row=${_tput_row#q} && \[ -n "$_tput_quiet" ] ;; esac
}

# Reads the leading options and counts their words in _tput_used. Any later option is for the engine.
_tput_read_options() {
  \local _tput_word="$#"
  while \:; do
    case ${1-} in
      -q | --quiet) _tput_quiet=1 ;;
      -x) _tput_keeps_scrollback=1 ;;
      -T) \[ "${2-/}" = "$_tput_term" ] && _tput_named=1 && \shift || \return 1 ;;
      "-T$_tput_term") _tput_named=1 ;;
      *) \break ;;
    esac
    \shift
  done
  _tput_used=$((_tput_word - $#))
  for _tput_word in "$@"; do case $_tput_word in -?*) \return 1 ;; esac done
  \[ "$#" != 0 ]
}

# Takes a status and a message as one word, then the commands. Some of those do part of their job on any terminal.
_tput_refuse() {
  \local _tput_word=''
  for _tput_word in "$@"; do _tput_row='' && "_tput_${_tput_id}_row" "$_tput_word" && \[ "$_tput_row" = e ] && \return 1; done
  _tput_status=${1%% *}
  "$_tput_builtin" printf %s "${1#* }" >&2 || \:
}

_tput_add_line() {
  _tput_out=$_tput_out$1$_tput_newline _tput_ending=$_tput_newline
}

# Takes LINES or COLUMNS, its value, and the size to use if nothing gives one.
_tput_size_command() {
  if \[ -n "$_tput_named" ]; then
    \[ -n "$_tput_quiet" ] && \set -- "$1" '' "$3" || \set -- "$1" '' -1
  elif _tput_read_number "$2" && \[ "$((_tput_value > 0 && _tput_value < 2147483648))" = 1 ]; then
    \set -- "$1" "$_tput_value" "$3"
  else
    \set -- "$1" '' "$3"
  fi
  case $_tput_row in ?-1 | ?0) ;; *) \set -- "$1" "$2" "${_tput_row#?}" ;; esac
  _tput_add_size "$@" && _tput_add_line ''
}

# Runs the command in _tput_row on the words after its name, and counts in _tput_used those that it takes.
_tput_command() {
  _tput_used=0 _tput_ending=''
  case $#$_tput_row in 0s*) _tput_out=$_tput_out${_tput_row#s} && \return 0 ;; esac
  case $_tput_row in
    [spa]*) _tput_string "$@" ;;
    y) ;;
    f) _tput_status=1 ;;
    n*) _tput_add_line "${_tput_row#n}" ;;
    w*) _tput_size_command COLUMNS "${COLUMNS-}" 80 ;;
    h*) _tput_size_command LINES "${LINES-}" 24 ;;
    c) \[ -n "$_tput_quiet" ] || _tput_status=2 ;;
    c*) _tput_out=$_tput_out${_tput_row#c} && { \[ -n "$_tput_keeps_scrollback" ] || _tput_out=$_tput_out$_tput_scrollback; } ;;
    l*) _tput_out=$_tput_out${_tput_row#l} ;;
    [tu]*) _tput_text_command "$@" ;;
    *) \return 1 ;;
  esac
}

# Sets _tput_out, _tput_status, and _tput_ending to the newline after a final number. On failure _tput_status is 4 if
# a name is unknown.
_tput_run_commands() {
  \local _tput_quiet='' _tput_named='' _tput_keeps_scrollback='' _tput_inexact='' _tput_used=0 _tput_row='' _tput_value=''
  _tput_out='' _tput_status=0 _tput_ending=''
  _tput_read_options "$@" || \return 1
  \shift "$_tput_used"
  _tput_value=$_tput_refusal
  \[ -z "$_tput_named" ] || _tput_value=$_tput_named_refusal
  case $_tput_quiet:$_tput_value in
    :?*) _tput_refuse "$_tput_value" "$@" && \return 0 || \return 1 ;;
    # With -T a built-in entry does not answer, and this code is that entry's.
    1:?*) \[ -n "$_tput_refusal" ] || \return 1 ;;
  esac
  while \[ "$#" != 0 ] && \[ "$_tput_status" = 0 ]; do
    _tput_find_row "$1" || { _tput_status=4 && \return 1; }
    \shift
    _tput_command "$@" && \[ -z "$_tput_inexact" ] || \return 1
    \shift "$_tput_used"
  done
}

# Writes the answer and sets _tput_status. A failed write is left to the engine, which has the status and message for it.
_tput_write() {
  \local _tput_out='' _tput_ending=''
  _tput_run_commands "$@" && "$_tput_builtin" printf %s "$_tput_out" 2>/dev/null
}
