# The % codes that need more than arithmetic. Compiled functions call these, and they add to
# _tput_out. FILL is `left`, `right` or `zeros`.

# %c. A NUL, which would end the string, is left to the engine.
_tput_character() {
  if _tput_same "$1" 0; then
    _tput_add_byte 128
  elif _tput_holds "$(($1 & 255))"; then
    _tput_add_byte "$(($1 & 255))"
  else
    _tput_inexact=yes
  fi
}

# %l. Sets _tput_value to the number of bytes in $1.
_tput_count_bytes() { _tput_as_bytes _tput_count_characters "$1"; }
_tput_count_characters() {
  _tput_sees_bytes "$1" || _tput_inexact=yes
  _tput_value=${#1}
}

# Whether this shell can count and match the bytes of $1, under _tput_as_bytes.
_tput_sees_bytes() { case ${#_tput_ellipsis}:$1 in 1:*[!\ -~]*) return 1 ;; esac }

# _tput_justify TEXT WIDTH FILL
_tput_justify() {
  _tput_repeat ' ' "$(($2 - ${#1}))"
  case $3 in
    left) _tput_out=$_tput_out$1$_tput_value ;;
    *) _tput_out=$_tput_out$_tput_value$1 ;;
  esac
}

# %s. _tput_text_field TEXT WIDTH PRECISION FILL
_tput_text_field() { _tput_as_bytes _tput_add_text_field "$@"; }

_tput_add_text_field() {
  local _tput_text="$1" _tput_width="$2" _tput_longest="${3:-${#1}}" _tput_fill="$4"
  _tput_sees_bytes "$1" || _tput_inexact=yes
  while _tput_holds "$((${#_tput_text} > _tput_longest))"; do _tput_text=${_tput_text%?}; done
  _tput_justify "$_tput_text" "$_tput_width" "$_tput_fill"
}

# %d, %o, %x and %X. _tput_number_field NUMBER WIDTH PRECISION FILL CONVERSION FLAGS
_tput_number_field() {
  local _tput_number="$1" _tput_width="$2" _tput_fewest="${3:-1}" _tput_fill="$4"
  local _tput_conversion="$5" _tput_flags="$6"

  _tput_convert "$_tput_number" "$_tput_conversion"
  local _tput_digits="$_tput_value"
  _tput_repeat 0 "$((_tput_fewest - ${#_tput_digits}))"
  _tput_digits=$_tput_value$_tput_digits

  _tput_find_prefix
  local _tput_prefix="$_tput_value"
  if _tput_same "$_tput_fill" zeros; then
    _tput_repeat 0 "$((_tput_width - ${#_tput_prefix} - ${#_tput_digits}))"
    _tput_digits=$_tput_value$_tput_digits
  fi
  _tput_justify "$_tput_prefix$_tput_digits" "$_tput_width" "$_tput_fill"
}

# Sets _tput_value to what comes before the digits of _tput_number_field: a sign, or the base.
_tput_find_prefix() {
  _tput_value=''
  case $_tput_conversion in
    d)
      case $_tput_flags in *' '*) _tput_value=' ' ;; esac
      case $_tput_number in -*) _tput_value=- ;; esac
      ;;
    o)
      case $_tput_digits in 0*) return 0 ;; esac
      case $_tput_flags in *'#'*) _tput_value=0 ;; esac
      ;;
    x | X)
      case $_tput_number in 0) return 0 ;; esac
      case $_tput_flags in *'#'*) _tput_value=0$_tput_conversion ;; esac
      ;;
  esac
}

# _tput_convert NUMBER CONVERSION
# Sets _tput_value to the digits of NUMBER. 0 has none.
_tput_convert() {
  local _tput_rest="$(($1 & 0xffffffff))" _tput_digits='' _tput_base=16
  case $2 in o) _tput_base=8 ;; esac
  while _tput_holds "$_tput_rest"; do
    case $2 in
      d) _tput_value=${1#-} && return 0 ;;
      X) _tput_pick "$((_tput_rest % _tput_base))" 0 1 2 3 4 5 6 7 8 9 A B C D E F ;;
      *) _tput_pick "$((_tput_rest % _tput_base))" 0 1 2 3 4 5 6 7 8 9 a b c d e f ;;
    esac
    _tput_digits=$_tput_value$_tput_digits _tput_rest=$((_tput_rest / _tput_base))
  done
  _tput_value=$_tput_digits
}
