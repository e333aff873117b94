# shellcheck shell=sh disable=SC2154
# The helpers that few calls need, read when first needed. See core.sh.

# _tput_aliases holds " slot=word " for each word that is not its own slot.
_tput_lookup_rare() {
  _tput_lookup "$1" only && \return
  case $1 in '' | *[\ =]*) \return 1 ;; esac
  case $_tput_aliases in *"=$1 "*) ;; *) \return 1 ;; esac
  _tput_slot=${_tput_aliases%%"=$1 "*}
  _tput_slot=${_tput_slot##* }
  \eval "_tput_cap=\${$_tput_id$_tput_slot-}"
  \test -n "$_tput_cap" || _tput_absent "$_tput_slot"
}

# A well-known extension that the entry does not name.
_tput_unlisted() {
  \test -n "$_tput_quiet" || { _tput_failure=4 && \return 1; }
  _tput_cap=${_tput_cap#q}
  _tput_other "$@"
}

# The x keeps a final newline. A variable cannot hold NUL, and bash would warn of that.
_tput_capture_external() {
  _tput_find || {
    _tput_report_missing
    _tput_out='' _tput_status=${_tput_failure:-127}
    \return 0
  }
  { _tput_out=$(_tput_exec --for-variable "$@" 2>&3 && \printf x0 || \printf x%s $?); } 3>&2 2>/dev/null
  _tput_status=${_tput_out##*x} _tput_out=${_tput_out%x*}
}

# Assigning to an integer variable evaluates the value, which can run a command that it holds.
_tput_holds_text() {
  \eval "$1=0+0 && \\test \"\$$1\" = 0+0" && \return
  \printf '%s\n' "tput: $1 is an integer variable, and the result is not a number" >&2
  \return 1
}

# Keeps a prompt from expanding the bytes of _tput_out. Closing and reopening the marks after a
# character separates it from what follows, and changes nothing if the prompt is not expanded.
_tput_defuse() {
  _tput_rest=$_tput_out _tput_out=''
  while case $_tput_rest in *[\$\`\\%]*) ;; *) \break ;; esac do
    _tput_value=${_tput_rest%%[\$\`\\%]*}
    _tput_rest=${_tput_rest#"$_tput_value"}
    case $_tput_open:$_tput_rest in
      '%{:%'*) _tput_piece=%% ;;
      "$_tput_open:%"*) _tput_piece=% ;;
      "$_tput_open:\`"*) _tput_piece='\`' ;;
      ':$'*) _tput_piece='\$' ;;
      :*) _tput_piece=\\\\ ;;
      "$_tput_open:\$"*) _tput_piece=\$$_tput_close$_tput_open ;;
      '\[:'*) _tput_piece='\134' ;;
      *) _tput_piece=\\$_tput_close$_tput_open ;;
    esac
    _tput_out=$_tput_out$_tput_value$_tput_piece _tput_rest=${_tput_rest#?}
  done
  _tput_out=$_tput_out$_tput_rest
}

# Sets _tput_value to the number that strtol would read, if it is short enough not to overflow.
_tput_number() {
  _tput_value=${1#"${1%%[! ]*}"} _tput_sign=''
  case $_tput_value in -*) _tput_sign=- ;; esac
  _tput_value=${_tput_value#[+-]}
  case $_tput_value in
    0[xX]*)
      case ${_tput_value#??} in '' | *[!0-9abcdefABCDEF]* | ????????????????*) \return 1 ;; esac
      ;;
    '' | *[!0-9]* | 0*[89]* | ???????????????????*) \return 1 ;;
  esac
  _tput_value=$((${_tput_sign:-+}$_tput_value))
}

# A colour's number, or its channels, in which case the direct-colour code takes the capability's place.
_tput_colour() {
  case $1 in
    '#'*[!0-9abcdefABCDEF]*) \return 1 ;;
    '#'??????) _tput_fit_colour "$((0x${1#?}))" 8 1 ;;
    '#'???) _tput_fit_colour "$((0x${1#?}))" 4 17 ;;
    *) _tput_named_colour "$1" || \return ;;
  esac
  case ${_tput_cap%%:*}:$_tput_value in p*' '*) \eval "_tput_cap=\$${_tput_id}1_$_tput_slot" ;; esac
}

# Takes a packed colour, the bits in each channel, and the factor that scales a channel to 255.
_tput_fit_colour() {
  _tput_value=$(((1 << $2) - 1))
  _tput_red=$((($1 >> (2 * $2)) * $3)) _tput_green=$(((($1 >> $2) & _tput_value) * $3)) _tput_blue=$((($1 & _tput_value) * $3))
  case $_tput_direct:${COLORTERM-} in
    1:* | :truecolor | :24bit) _tput_value="$_tput_red $_tput_green $_tput_blue" ;;
    *) _tput_least=999999 && _tput_nearest_colour ;;
  esac
}

# Takes NUMBER RED GREEN BLUE, and keeps the number if it is the nearest yet.
_tput_try_colour() {
  \set -- "$1" "$((_tput_red - $2))" "$((_tput_green - $3))" "$((_tput_blue - $4))"
  \set -- "$1" "$(($2 * $2 + $3 * $3 + $4 * $4))"
  if \test "$2" -lt "$_tput_least"; then _tput_value=$1 _tput_least=$2; fi
}

# Upper-case variables start at 0 in each call, and last through its commands.
_tput_start_kept() {
  \test -z "$_tput_kept" || \return 0
  _tput_kept=1
  for _tput_word in A B C D E F G H I J K L M N O P Q R S T U V W X Y Z; do \eval "_tput_$_tput_word=0"; done
}

# %c. A NUL, which would end the string, is left to the executable.
_tput_character() {
  case $1:$(($1 & 255)) in
    0:*) _tput_byte 128 ;;
    *:0) _tput_inexact=1 ;;
    *) _tput_byte "$(($1 & 255))" ;;
  esac
}

# Sets _tput_value to the number of bytes in $1.
_tput_length() {
  # shellcheck disable=SC3043 # Every supported shell has local.
  \local LC_ALL=C
  _tput_value=${#1}
}

# Appends TEXT, which is LENGTH bytes long, to fill WIDTH. FILL is left or right.
_tput_justify() {
  _tput_spaces=''
  while \test "$(($2 + ${#_tput_spaces}))" -lt "$3"; do _tput_spaces="$_tput_spaces "; done
  case $4 in left) _tput_piece=$_tput_piece$1$_tput_spaces ;; *) _tput_piece=$_tput_piece$_tput_spaces$1 ;; esac
}

# Takes TEXT WIDTH PRECISION FILL, for %s.
_tput_text_field() {
  # shellcheck disable=SC3043
  \local LC_ALL=C
  _tput_rest=$1
  while \test "${#_tput_rest}" -gt "${3:-${#1}}"; do _tput_rest=${_tput_rest%?}; done
  _tput_justify "$_tput_rest" "${#_tput_rest}" "$2" "$4"
}

# Sets _tput_rest to the digits of $1 for the conversion $2; none for 0.
_tput_convert() {
  _tput_rest='' _tput_value=$(($1 & 4294967295))
  while \test "$_tput_value" -gt 0; do
    case $2 in
      d) _tput_rest=${1#-} _tput_value=0 ;;
      o) _tput_rest=$((_tput_value & 7))$_tput_rest _tput_value=$((_tput_value >> 3)) ;;
      *) _tput_hex_digit "$((_tput_value & 15))" "$2" && _tput_value=$((_tput_value >> 4)) ;;
    esac
  done
}

_tput_hex_digit() {
  case $2:$1 in
    ?:?) _tput_rest=$1$_tput_rest && \return ;;
    x*) \set -- "$1" a b c d e f ;;
    *) \set -- "$1" A B C D E F ;;
  esac
  \shift "$(($1 - 9))"
  _tput_rest=$1$_tput_rest
}

# Takes VALUE WIDTH PRECISION FILL CONVERSION FLAGS, for %d, %o, %x and %X. FILL may also be zeros.
_tput_number_field() {
  _tput_convert "$1" "$5"
  while \test "${#_tput_rest}" -lt "${3:-1}"; do _tput_rest=0$_tput_rest; done
  case $5:$1:$6=$_tput_rest in
    d:-*) _tput_sign=- ;;
    d:*' '*) _tput_sign=' ' ;;
    o:*=0* | [xX]:0:*) _tput_sign='' ;;
    o:*'#'*) _tput_sign=0 ;;
    [xX]:*'#'*) _tput_sign=0$5 ;;
    *) _tput_sign='' ;;
  esac
  if \test "$4" = zeros; then
    while \test "$((${#_tput_sign} + ${#_tput_rest}))" -lt "$2"; do _tput_rest=0$_tput_rest; done
  fi
  _tput_justify "$_tput_sign$_tput_rest" "$((${#_tput_sign} + ${#_tput_rest}))" "$2" "$4"
}

# Takes the delays out of _tput_piece. One that is mandatory or malformed is left to the executable.
_tput_remove_delays() {
  _tput_rest=$_tput_piece _tput_piece=''
  while case $_tput_rest in *'$<'*'>'*) ;; *) \break ;; esac do
    _tput_piece=$_tput_piece${_tput_rest%%'$<'*} _tput_rest=${_tput_rest#*'$<'}
    case ${_tput_rest%%'>'*} in
      '' | [!.0-9]*) _tput_piece=$_tput_piece'$<' ;;
      *[!.*0-9]* | *.*.* | *'*'[!*]*) _tput_inexact=1 && \return ;;
      *) _tput_rest=${_tput_rest#*'>'} ;;
    esac
  done
  _tput_piece=$_tput_piece$_tput_rest
}

# Adds one word of a style to _tput_style. What the terminal lacks is left out.
_tput_style_word() {
  case $_tput_layer:$1 in
    setaf:on) _tput_layer=setab && \return ;;
    setaf:bold | setaf:dim | setaf:blink) ;;
    setaf:italic) \set -- sitm ;;
    setaf:underline) \set -- smul ;;
    setaf:reverse) \set -- rev ;;
    setaf:standout) \set -- smso ;;
    setaf:invisible) \set -- invis ;;
    setaf:strike) \set -- smxx ;;
    *)
      case $1 in *[!0-9]* | 0?*) _tput_cap=a && _tput_colour "$1" || \return ;; esac
      \set -- "$_tput_layer" "$1"
      ;;
  esac
  _tput_layer=setaf
  if \test -n "$_tput_styled" && _tput_expand -q "$@"; then _tput_style=$_tput_style$_tput_out; fi
}

_tput_read_style() {
  _tput_style='' _tput_layer=setaf _tput_words="$1 "
  while \test -n "$_tput_words"; do
    \set -- "${_tput_words%% *}"
    _tput_words=${_tput_words#* }
    \test -z "$1" || _tput_style_word "$1" || \return
  done
  \test "$_tput_layer" = setaf
}

_tput_print() {
  _tput_styled=''
  if \test -t 1 && \test -z "${NO_COLOR-}"; then _tput_styled=$_tput_plain_reset; fi
  _tput_join_text "$@"
  if _tput_read_style "${1-}"; then
    \printf '%s\n' "$_tput_style$_tput_text${_tput_style:+$_tput_plain_reset}"
  else
    \printf '%s\n' "$_tput_text"
    \printf '%s %s\n' "tput: unknown style; use bold, dim, italic, underline, blink, reverse, standout, invisible," \
      "strike, a colour, or 'on' and a colour" >&2
    \return 4
  fi
}
