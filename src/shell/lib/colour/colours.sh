# Colours by name and by hex value. A colour is a number, `default`, or #rrggbb.

# Sets _tput_value to the colour that the name or hex value $1 stands for. Fails if it is neither.
_tput_read_colour() {
  case $1 in
    '#'*[!0123456789abcdefABCDEF]* | ?????????????????????*) return 1 ;;
    '#'??????) _tput_value=$1 ;;
    '#'???)
      local _tput_digits="${1#?}"
      local _tput_red="${_tput_digits%??}" _tput_blue="${_tput_digits#??}"
      _tput_value=#$_tput_red${_tput_digits%?}${_tput_digits#?}$_tput_blue
      ;;
    *) _tput_lower_case "$1" && _tput_named_colour "$_tput_value" ;;
  esac
}

# _tput_fit_colour COLOUR COLORTERM
# Sets _tput_value to the nearest to COLOUR that the terminal can show.
_tput_fit_colour() {
  case $1 in default | [01234567]) _tput_value=$1 && return 0 ;; esac
  local _tput_colour="$1" _tput_colorterm="$2" _tput_palette=8 _tput_direct=''
  _tput_find_palette

  _tput_value=$_tput_colour
  case $_tput_colour in
    '#'*)
      case $_tput_colorterm in truecolor | 24bit) return 0 ;; esac
      _tput_some "$_tput_direct" || _tput_nearest_colour "$_tput_colour" "$_tput_palette"
      ;;
    *)
      # Where the bright colours have no numbers, they are exact if they can be, or else plain.
      _tput_same "$_tput_palette" 8 || return 0
      if _tput_some "$_tput_direct"; then
        _tput_theme_colour "$_tput_colour"
      else
        _tput_value=$((_tput_colour - 8))
      fi
      ;;
  esac
}
