# Each terminal's attributes and colours.

# _tput_add_style_string CAPABILITY [COLOUR]
# Adds its bytes to _tput_out. Fails unless it is an attribute or sets a colour.
_tput_add_style_string() {
  case $_tput_family:$1 in
    *:setaf | *:setab)
      _tput_count_colours
      local _tput_count="$_tput_value"
      _tput_count_numbered "$_tput_count"
      _tput_add_ansi_colour "$1" "${2-0}" "$_tput_value" "$_tput_count"
      ;;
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
    *)
      _tput_value=8
      case $_tput_family in modern | kitty | colourful) _tput_value=256 ;; esac
      ;;
  esac
}

# Sets _tput_value to how many of the terminal's $1 colours have numbers. A direct-colour terminal
# reads any larger number as red, green and blue.
_tput_count_numbered() {
  case $1:$_tput_term in
    16777216:*-direct256) _tput_value=256 ;;
    16777216:*-direct16) _tput_value=16 ;;
    16777216:*) _tput_value=8 ;;
    *) _tput_value=$1 ;;
  esac
}

# Sets _tput_palette to how many colours have numbers, and _tput_direct if a hex value is exact
# whatever COLORTERM says.
_tput_find_palette() {
  _tput_count_colours
  case $_tput_family:$_tput_value in modern:* | kitty:* | *:16777216) _tput_direct=yes ;; esac
  _tput_count_numbered "$_tput_value"
  _tput_palette=$_tput_value
}

# Sets _tput_value to the colour $1 as a number, which is all that another tput takes.
_tput_number_colour() {
  local _tput_palette=8 _tput_direct=''
  case $1 in
    '#'*) _tput_find_palette && _tput_nearest_colour "$1" "$_tput_palette" ;;
    *) _tput_value=$1 ;;
  esac
}

# _tput_add_other_default CAPABILITY [TYPE]
# No number stands for the colour `default`, so what the other tput gives for red shows what to add
# to _tput_out. A terminal that is not ANSI can only put both colours back. Fails if it has none.
_tput_add_other_default() {
  _tput_ask _tput_run_other ${2:+"-T$2"} -- "$1" 1 || return "$?"
  case $_tput_value in
    "${_tput_esc}[4"*) _tput_value="${_tput_esc}[49m" ;;
    "${_tput_esc}["*) _tput_value="${_tput_esc}[39m" ;;
    *) _tput_ask _tput_run_other ${2:+"-T$2"} -- op ;;
  esac
  _tput_out=$_tput_out$_tput_value
}
