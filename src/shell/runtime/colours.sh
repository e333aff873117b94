# Colours by name and by hex value. compile/colour-fitting.ts writes _tput_colour_named and _tput_nearest_colour.
# Reads COLORTERM, _tput_direct and _tput_named. Sets _tput_value, _tput_cap, _tput_red, _tput_green and _tput_blue.

# Sets _tput_value to a colour's number. For a colour that has none, makes _tput_cap the one that sets it.
_tput_read_colour() {
  case $1 in
    '#'*) _tput_value=$1 ;;
    *) [ "$((${#1} <= 20))" = 1 ] && _tput_lower_case "$1" && _tput_colour_named "$_tput_value" || \return 1 ;;
  esac
  case $_tput_value in
    default) _tput_cap=${_tput_cap}_default ;;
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
    1:* | ::truecolor | ::24bit) _tput_cap=${_tput_cap}_direct ;;
    *) _tput_nearest_colour ;;
  esac
}

# Takes NUMBER RED GREEN BLUE, and keeps the number if it is the nearest yet.
_tput_try_colour() {
  \set -- "$1" "$((_tput_red - $2))" "$((_tput_green - $3))" "$((_tput_blue - $4))"
  \set -- "$1" "$(($2 * $2 + $3 * $3 + $4 * $4))"
  if [ "$(($2 < _tput_least))" = 1 ]; then _tput_value=$1 _tput_least=$2; fi
}
