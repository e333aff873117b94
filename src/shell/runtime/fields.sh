# The % codes that need more than arithmetic. Compiled functions call these. They append to _tput_out, or set
# _tput_value or _tput_inexact.

# %c. A NUL, which would end the string, is left to the engine.
_tput_character() {
  case $1:$(($1 & 255)) in
    0:*) _tput_add_byte 128 ;;
    *:0) _tput_inexact=1 ;;
    *) _tput_add_byte "$(($1 & 255))" ;;
  esac
}

# %l. Sets _tput_value to the number of bytes in $1.
_tput_count_bytes() { _tput_as_bytes _tput_count "$1"; }
_tput_count() { _tput_value=${#1}; }

# Appends TEXT, which is LENGTH bytes long, to fill WIDTH. FILL is left or right.
_tput_justify() {
  _tput_repeat ' ' "$(($3 - $2))"
  case $4 in left) _tput_out=$_tput_out$1$_tput_value ;; *) _tput_out=$_tput_out$_tput_value$1 ;; esac
}

# %s. Takes TEXT WIDTH PRECISION FILL.
_tput_text_field() { _tput_as_bytes _tput_add_text_field "$@"; }
_tput_add_text_field() {
  \local _tput_rest="$1"
  while [ "$((${#_tput_rest} > ${3:-${#1}}))" = 1 ]; do _tput_rest=${_tput_rest%?}; done
  _tput_justify "$_tput_rest" "${#_tput_rest}" "$2" "$4"
}

# Sets _tput_digits to those of $1 for the conversion $2; none for 0.
_tput_convert() {
  \local _tput_rest="$(($1 & 4294967295))"
  while [ "$_tput_rest" != 0 ]; do
    case $2 in
      d) _tput_value=${1#-} _tput_rest=0 ;;
      o) _tput_value=$((_tput_rest & 7)) _tput_rest=$((_tput_rest >> 3)) ;;
      x) _tput_pick "$((_tput_rest & 15))" 0 1 2 3 4 5 6 7 8 9 a b c d e f && _tput_rest=$((_tput_rest >> 4)) ;;
      X) _tput_pick "$((_tput_rest & 15))" 0 1 2 3 4 5 6 7 8 9 A B C D E F && _tput_rest=$((_tput_rest >> 4)) ;;
    esac
    _tput_digits=$_tput_value$_tput_digits
  done
}

# %d, %o, %x and %X. Takes VALUE WIDTH PRECISION FILL CONVERSION FLAGS. FILL may also be zeros.
_tput_number_field() {
  \local _tput_digits='' _tput_sign=''
  _tput_convert "$1" "$5"
  while [ "$((${#_tput_digits} < ${3:-1}))" = 1 ]; do _tput_digits=0$_tput_digits; done
  case $5:$1:$6=$_tput_digits in
    d:-*) _tput_sign=- ;;
    d:*' '*) _tput_sign=' ' ;;
    o:*=0* | [xX]:0:*) ;;
    o:*'#'*) _tput_sign=0 ;;
    [xX]:*'#'*) _tput_sign=0$5 ;;
  esac
  while [ "$4" = zeros ] && [ "$((${#_tput_sign} + ${#_tput_digits} < $2))" = 1 ]; do _tput_digits=0$_tput_digits; done
  _tput_justify "$_tput_sign$_tput_digits" "$((${#_tput_sign} + ${#_tput_digits}))" "$2" "$4"
}
