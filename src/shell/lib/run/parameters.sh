# Reads the parameters of a string. Arithmetic would run a command that is hidden in a word, so it
# gets only words that were checked.

# _tput_with_parameters FUNCTION KINDS WORD...
# Runs FUNCTION with the parameters that the first WORDs give, and counts those in _tput_used. KINDS
# has `number`, `colour` or `text` for each parameter, with a space after it.
_tput_with_parameters() {
  local _tput_function="$1" _tput_kinds="$2" _tput_words="$(($# - 2))" _tput_word=''
  shift 2
  for _tput_word in "$@"; do
    case $_tput_word in
      '' | *[!0123456789]* | 0?* | ??????????*)
        _tput_read_parameter "${_tput_kinds%% *}" "$_tput_word" || break
        set -- "$@" "$_tput_value"
        ;;
      *) set -- "$@" "$_tput_word" ;;
    esac
    _tput_used=$((_tput_used + 1)) _tput_kinds=${_tput_kinds#* }
  done
  shift "$_tput_words"
  "$_tput_function" "$@"
}

# _tput_read_parameter KIND WORD
# Sets _tput_value to the parameter that WORD gives. Fails if WORD is the next command. KIND is
# empty once the string has all of its parameters, and then only numbers are still taken.
_tput_read_parameter() {
  local _tput_kind="$1" _tput_word="$2"
  case $_tput_kind in text) _tput_value=$_tput_word && return 0 ;; esac

  if _tput_read_number "$_tput_word"; then
    # As in C, it is cut to 32 bits.
    _tput_value=$((_tput_value << 32 >> 32))
    return 0
  fi
  case $_tput_kind in
    '') return 1 ;;
    colour) _tput_read_colour_parameter "$_tput_word" && return 0 ;;
  esac

  # Any other word is 0. In the first place so is a command's name, or `sgr reset` would reset.
  if _tput_holds "$_tput_used" && _tput_is_command "$_tput_word"; then return 1; fi
  _tput_value=0
}

# Sets _tput_value to the colour for the name or hex value $1. With -T, COLORTERM does not count.
_tput_read_colour_parameter() {
  _tput_load colours && _tput_read_colour "$1" || return 1
  case $_tput_chosen_type in
    '') _tput_fit_colour "$_tput_value" "${COLORTERM-}" ;;
    *) _tput_fit_colour "$_tput_value" '' ;;
  esac
}

# Sets _tput_value to the decimal, octal or hex number $1, as C reads it. Fails if it is none.
_tput_read_number() {
  local _tput_digits="${1#"${1%%[! ]*}"}" _tput_sign=+
  case $_tput_digits in -*) _tput_sign=- ;; esac
  _tput_digits=${_tput_digits#[+-]}

  case $_tput_digits in
    # C skips some controls as it does spaces, and the shells differ over a number that overflows.
    [[:cntrl:]]* | 0[xX]????????????????* | [0123456789]??????????????????*)
      _tput_inexact=yes
      return 1
      ;;
    0[xX] | 0[xX]*[!0123456789abcdefABCDEF]*) return 1 ;;
    0[xX]*) ;;
    '' | *[!0123456789]* | 0*[89]*) return 1 ;;
  esac
  # shellcheck disable=SC2004 # Only as a part of the text is 010 octal in every shell.
  _tput_value=$((${_tput_sign}1 * $_tput_digits))
}
