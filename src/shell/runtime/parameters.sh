# Numbers that are not plain, as parameters and as sizes, and delays. Arithmetic is given only words that were checked to be numbers.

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
  # shellcheck disable=SC2004 # Only as part of the text is 010 octal in every shell.
  _tput_value=$((${_tput_sign}1 * $_tput_value))
}

_tput_is_command() {
  \local _tput_row='' _tput_value=''
  "_tput_${_tput_id}_row" "$1"
}

# Sets _tput_value to the parameter that the word $1 gives, or fails if the word is the next command.
_tput_read_parameter() {
  if _tput_read_number "$1"; then
    _tput_value=$((_tput_value << 32 >> 32))
    \return 0
  fi
  case $_tput_kinds in '') \return 1 ;; c*) "_tput_${_tput_id}_read_colour" "$1" && \return 0 ;; esac
  # In the first place even a command's name is 0, so that "sgr reset" never resets.
  if [ "$_tput_used" != 0 ] && _tput_is_command "$1"; then \return 1; fi
  _tput_value=0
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

# Takes LINES or COLUMNS, its value, and the size to use if nothing gives one.
_tput_size_command() {
  if [ -n "$_tput_named" ]; then
    case $_tput_quiet in '') \set -- "$1" '' -1 ;; *) \set -- "$1" '' "$3" ;; esac
  elif _tput_read_number "$2" && [ "$((_tput_value > 0 && _tput_value < 2147483648))" = 1 ]; then
    \set -- "$1" "$_tput_value" "$3"
  else
    \set -- "$1" '' "$3"
  fi
  case $_tput_row in ?-1 | ?0) ;; *) \set -- "$1" "$2" "${_tput_row#?}" ;; esac
  _tput_add_size "$@" && _tput_end=$_tput_newline && _tput_out=$_tput_out$_tput_end
}
