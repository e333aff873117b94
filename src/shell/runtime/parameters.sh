# Reads the parameters that are not plain decimal numbers. Arithmetic would run a command that is hidden in a word, so
# it gets only words that were checked. Reads _tput_kinds and _tput_used; sets _tput_value and _tput_inexact.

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

# Sets _tput_value to the parameter that the word $1 gives, or fails if the word is the next command.
_tput_read_parameter() {
  if _tput_read_number "$1"; then
    _tput_value=$((_tput_value << 32 >> 32))
    \return 0
  fi
  case $_tput_kinds in '') \return 1 ;; c*) _tput_using colours _tput_read_colour "$1" && \return 0 ;; esac
  # In the first place even a command's name is 0, so that "sgr reset" never resets.
  \local _tput_row=''
  if [ "$_tput_used" != 0 ] && _tput_find_row "$1"; then \return 1; fi
  _tput_value=0
}
