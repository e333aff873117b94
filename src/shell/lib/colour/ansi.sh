# The attributes and colours of any ANSI terminal.

# Adds the attribute $1, by its name in terminfo, to _tput_out. Fails for any other name.
_tput_add_ansi_attribute() {
  case $1 in
    bold) _tput_value=1 ;;
    dim) _tput_value=2 ;;
    sitm) _tput_value=3 ;;
    smul) _tput_value=4 ;;
    blink) _tput_value=5 ;;
    rev | smso) _tput_value=7 ;;
    invis) _tput_value=8 ;;
    smxx) _tput_value=9 ;;
    ritm) _tput_value=23 ;;
    rmul) _tput_value=24 ;;
    rmso) _tput_value=27 ;;
    rmxx) _tput_value=29 ;;
    op) _tput_value='39;49' ;;
    *) return 1 ;;
  esac
  _tput_out="$_tput_out${_tput_esc}[${_tput_value}m"
}

# _tput_add_ansi_colour setaf|setab COLOUR NUMBERED [COUNT]
# Adds COLOUR to _tput_out, for a terminal whose first NUMBERED colours are a palette. A number past
# those is red, green and blue if COUNT says that there are more, and else adds nothing.
_tput_add_ansi_colour() {
  local _tput_layer=3 _tput_colour="$2" _tput_numbered="$3" _tput_count="${4-$3}"
  case $1 in setab) _tput_layer=4 ;; esac

  case $_tput_colour in
    [01234567] | -*) _tput_value=$_tput_layer$_tput_colour ;;
    default) _tput_value=${_tput_layer}9 ;;
    '#'*) _tput_exact_colour "$_tput_layer" "$((0x${_tput_colour#?}))" ;;
    *)
      if _tput_holds "$((_tput_colour >= _tput_numbered))"; then
        _tput_holds "$((_tput_count > _tput_numbered))" || return 0
        _tput_exact_colour "$_tput_layer" "$_tput_colour"
      elif _tput_holds "$((_tput_colour < 16))"; then
        _tput_value=$((_tput_layer + 6))$((_tput_colour - 8))
      else
        _tput_value="${_tput_layer}8;5;$_tput_colour"
      fi
      ;;
  esac
  _tput_out="$_tput_out${_tput_esc}[${_tput_value}m"
}

# _tput_exact_colour LAYER RGB
_tput_exact_colour() { _tput_value="${1}8;2;$(($2 >> 16));$(($2 >> 8 & 255));$(($2 & 255))"; }
