# The number of the colour that is nearest to a hex value, by the distance between them.

# _tput_nearest_colour HEX PALETTE
# Sets _tput_value. PALETTE is how many colours have numbers: 8, 16, 88 or 256.
_tput_nearest_colour() {
  local _tput_rgb="$((0x${1#?}))" _tput_palette="$2"
  local _tput_red="$((_tput_rgb >> 16))" _tput_green="$((_tput_rgb >> 8 & 255))"
  local _tput_blue="$((_tput_rgb & 255))"
  case $_tput_palette in
    256) _tput_nearest_in_cube 6 ;;
    88) _tput_nearest_in_cube 4 ;;
    *) _tput_nearest_in_theme ;;
  esac
}

# _tput_distance RED GREEN BLUE
# Sets _tput_value to the square of that colour's distance from the one that is wanted.
_tput_distance() {
  set -- "$((_tput_red - $1))" "$((_tput_green - $2))" "$((_tput_blue - $3))"
  _tput_value=$(($1 * $1 + $2 * $2 + $3 * $3))
}

_tput_nearest_in_theme() {
  local _tput_number=0 _tput_nearest=0 _tput_least=999999 _tput_rgb=0
  while _tput_holds "$((_tput_number < _tput_palette))"; do
    _tput_theme_colour "$_tput_number"
    _tput_rgb=$((0x${_tput_value#?}))
    _tput_distance "$((_tput_rgb >> 16))" "$((_tput_rgb >> 8 & 255))" "$((_tput_rgb & 255))"
    if _tput_holds "$((_tput_value < _tput_least))"; then
      _tput_nearest=$_tput_number _tput_least=$_tput_value
    fi
    _tput_number=$((_tput_number + 1))
  done
  _tput_value=$_tput_nearest
}

# After the first 16 colours come a cube with $1 levels to a side, and then a ramp of greys.
_tput_nearest_in_cube() {
  local _tput_side="$1" _tput_channel=0 _tput_corner=0 _tput_off=0 _tput_corner_distance=0
  for _tput_channel in "$_tput_red" "$_tput_green" "$_tput_blue"; do
    _tput_nearest_cube_level "$_tput_channel" 1
    _tput_corner=$((_tput_corner * _tput_side + ${_tput_value% *}))
    _tput_off=$((_tput_channel - ${_tput_value#* }))
    _tput_corner_distance=$((_tput_corner_distance + _tput_off * _tput_off))
  done

  _tput_nearest_grey_level "$((_tput_red + _tput_green + _tput_blue))" 3
  local _tput_grey="$((_tput_side * _tput_side * _tput_side + ${_tput_value% *}))"
  _tput_distance "${_tput_value#* }" "${_tput_value#* }" "${_tput_value#* }"
  _tput_value=$((16 + (_tput_value < _tput_corner_distance ? _tput_grey : _tput_corner)))
}

# _tput_nearest_level TOTAL COUNT LEVEL...
# Sets _tput_value to the index and the value of the level that is nearest to TOTAL / COUNT.
_tput_nearest_level() {
  local _tput_total="$1" _tput_count="$2" _tput_index=0 _tput_level="$3" _tput_next=0
  shift 3
  for _tput_next in "$@"; do
    case $((2 * _tput_total > _tput_count * (_tput_level + _tput_next))) in 0) break ;; esac
    _tput_index=$((_tput_index + 1)) _tput_level=$_tput_next
  done
  _tput_value="$_tput_index $_tput_level"
}
