# _tput_add_forced_style CAPABILITY [COLOUR]
# Adds a style for a terminal that has none of its own, as in a CI job's log. That has 16 colours.
_tput_add_forced_style() {
  case ${2-} in
    '') _tput_add_ansi_attribute "$1" ;;
    '#'*) _tput_nearest_colour "$2" 16 && _tput_add_ansi_colour "$1" "$_tput_value" 16 ;;
    *) _tput_add_ansi_colour "$1" "$2" 16 ;;
  esac
}
