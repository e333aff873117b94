# Each terminal's attributes and colours.

# _tput_add_style_string CAPABILITY [COLOUR]
# Adds its bytes to _tput_out. Fails unless it is an attribute or sets a colour.
_tput_add_style_string() {
  case $_tput_family:$1 in
    *:setaf | *:setab) _tput_count_colours && _tput_add_ansi_colour "$1" "${2-0}" "$_tput_value" ;;
    # GNU screen takes the sequences for italics to mean standout.
    screen:smso) _tput_add_ansi_attribute sitm ;;
    screen:rmso) _tput_add_ansi_attribute ritm ;;
    *) _tput_add_ansi_attribute "$1" ;;
  esac
}

# Sets _tput_value to how many colours the terminal has.
_tput_count_colours() {
  case $_tput_term in
    *-direct* | *-24bit* | *-truecolor*) _tput_value=16777216 ;;
    *-16color*) _tput_value=16 ;;
    *-88color* | rxvt-unicode) _tput_value=88 ;;
    *-256color*) _tput_value=256 ;;
    *) case $_tput_family in modern | colourful) _tput_value=256 ;; *) _tput_value=8 ;; esac ;;
  esac
}

# Sets _tput_palette to how many colours have numbers, and _tput_direct if a hex value is exact
# whatever COLORTERM says.
_tput_find_palette() {
  _tput_count_colours
  _tput_palette=$_tput_value
  if _tput_same "$_tput_palette" 16777216; then
    _tput_palette=8 _tput_direct=yes
  elif _tput_same "$_tput_family" modern; then
    _tput_direct=yes
  fi
}

# Sets _tput_value to the colour $1 as a number, which is all that another tput takes.
_tput_number_colour() {
  local _tput_palette=8 _tput_direct=''
  case $1 in
    default) _tput_value=9 ;;
    '#'*) _tput_find_palette && _tput_nearest_colour "$1" "$_tput_palette" ;;
    *) _tput_value=$1 ;;
  esac
}
