# shellcheck shell=dash disable=SC2034,SC2154
# A string capability's parameters. Arithmetic is given only words that were checked to be numbers.

# Sets _tput_value to the number that strtol reads, or fails if $1 is none. What could overflow is left to the engine.
_tput_read_number() {
  \local _tput_sign=+
  _tput_value=${1#"${1%%[! ]*}"}
  case $_tput_value in -*) _tput_sign=- ;; esac
  _tput_value=${_tput_value#[+-]}
  case $_tput_value in
    [[:cntrl:]]* | 0[xX]????????????????* | [0-9]??????????????????*) _tput_inexact=1 && \return 1 ;;
    0[xX]*) case ${_tput_value#??} in '' | *[!0123456789abcdefABCDEF]*) \return 1 ;; esac ;;
    '' | *[!0123456789]* | 0*[89]*) \return 1 ;;
  esac
  _tput_value=$((0 $_tput_sign $_tput_value))
}

_tput_is_command() {
  \local _tput_row='' _tput_value=''
  _tput_find_row "$1"
}

# Sets _tput_value to the parameter that the word $1 gives, or fails if the word is the next command.
_tput_read_parameter() {
  _tput_value=$1
  case $_tput_kinds in t*) \return 0 ;; esac
  case $1 in '' | *[!0123456789]* | 0?* | ??????????*) ;; *) \return 0 ;; esac
  if _tput_read_number "$1"; then
    _tput_value=$((_tput_value << 32 >> 32))
    \return 0
  fi
  case $_tput_kinds in '') \return 1 ;; c*) _tput_read_colour "$1" && \return 0 ;; esac
  # In the first place even a command's name is 0, so that "sgr reset" never resets.
  if \[ "$_tput_used" != 0 ] && _tput_is_command "$1"; then \return 1; fi
  _tput_value=0
}

# Takes the words after a string's name. A compiled function gets its parameters as "$@" and appends to _tput_piece.
_tput_string() {
  \local _tput_kinds='' _tput_function='' _tput_piece='' _tput_word='' _tput_words="$#"
  \local _tput_red=0 _tput_green=0 _tput_blue=0
  case $_tput_row in [pa]*)
    _tput_piece=${_tput_row#?}
    _tput_kinds=${_tput_piece%%:*} _tput_piece=${_tput_piece#*:}
    _tput_function=${_tput_piece%%:*}
    ;;
  esac
  for _tput_word in "$@"; do
    _tput_read_parameter "$_tput_word" || \break
    \set -- "$@" "$_tput_value"
    _tput_used=$((_tput_used + 1)) _tput_kinds=${_tput_kinds#?}
  done
  \shift "$_tput_words"
  case $_tput_row in
    a*) \[ -n "$_tput_quiet" ] || _tput_status=1 ;;
    s*) _tput_out=$_tput_out${_tput_row#s} ;;
    *)
      case $# in 0) _tput_piece=${_tput_piece#*:} ;; *) _tput_piece='' && "_tput_${_tput_id}_$_tput_function" "$@" ;; esac
      case $_tput_piece in *'$<'*) _tput_remove_delays ;; esac
      _tput_out=$_tput_out$_tput_piece
      ;;
  esac
}

# Takes the delays out of _tput_piece. One that is mandatory or malformed is left to the engine.
_tput_remove_delays() {
  \local _tput_rest="$_tput_piece"
  _tput_piece=''
  while case $_tput_rest in *'$<'*'>'*) ;; *) \break ;; esac do
    _tput_piece=$_tput_piece${_tput_rest%%'$<'*} _tput_rest=${_tput_rest#*'$<'}
    case ${_tput_rest%%'>'*} in
      '' | [!.0-9]*) _tput_piece=$_tput_piece'$<' ;;
      *[!.*0-9]* | *.*.* | *'*'[!*]*) _tput_inexact=1 && \return 0 ;;
      *) _tput_rest=${_tput_rest#*'>'} ;;
    esac
  done
  _tput_piece=$_tput_piece$_tput_rest
}
