# Colours by name and by hex value. compile/colour-fitting.ts writes the parts that depend on the entry.

# Sets _tput_value to $1 in lower case.
_tput_lower_case() {
  \local _tput_rest="$1" _tput_letter='' _tput_pairs=AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz
  _tput_value=''
  while case $_tput_rest in *[ABCDEFGHIJKLMNOPQRSTUVWXYZ]*) ;; *) \break ;; esac do
    _tput_letter=${_tput_rest%"${_tput_rest#?}"} _tput_rest=${_tput_rest#?}
    case $_tput_letter in [ABCDEFGHIJKLMNOPQRSTUVWXYZ])
      _tput_letter=${_tput_pairs#*"$_tput_letter"}
      _tput_letter=${_tput_letter%"${_tput_letter#?}"}
      ;;
    esac
    _tput_value=$_tput_value$_tput_letter
  done
  _tput_value=$_tput_value$_tput_rest
}

# Sets _tput_value to a colour's number. For a colour that has none, makes _tput_function the one that sets it.
_tput_read_colour() {
  case $1 in
    '#'*) _tput_value=$1 ;;
    *) [ "${#1}" -le 20 ] && _tput_lower_case "$1" && "_tput_${_tput_id}_colour" "$_tput_value" || \return 1 ;;
  esac
  case $_tput_value in
    default) _tput_function=${_tput_function}_default ;;
    [0-9]*) ;;
    '#'*[!0123456789abcdefABCDEF]*) \return 1 ;;
    '#'??????) _tput_fit_colour "$((0x${_tput_value#?}))" 8 1 ;;
    '#'???) _tput_fit_colour "$((0x${_tput_value#?}))" 4 17 ;;
    *) \return 1 ;;
  esac
}

# Takes a packed colour, the bits in each channel, and the factor that scales a channel to 255.
_tput_fit_colour() {
  \local _tput_mask="$(((1 << $2) - 1))" _tput_least=999999
  _tput_red=$((($1 >> (2 * $2)) * $3)) _tput_green=$(((($1 >> $2) & _tput_mask) * $3)) _tput_blue=$((($1 & _tput_mask) * $3))
  case $_tput_direct:$_tput_named:${COLORTERM-} in
    1:* | ::truecolor | ::24bit) _tput_function=${_tput_function}_direct ;;
    *) "_tput_${_tput_id}_nearest" ;;
  esac
}

# Takes NUMBER RED GREEN BLUE, and keeps the number if it is the nearest yet.
_tput_try_colour() {
  \set -- "$1" "$((_tput_red - $2))" "$((_tput_green - $3))" "$((_tput_blue - $4))"
  \set -- "$1" "$(($2 * $2 + $3 * $3 + $4 * $4))"
  if [ "$2" -lt "$_tput_least" ]; then _tput_value=$1 _tput_least=$2; fi
}
