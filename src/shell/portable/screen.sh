# Where the bytes of modes come from.

# Sets _tput_value to the capability $1. Fails if the terminal lacks it. `end-region` stands for
# what ends a scrolling region.
_tput_mode_string() {
  local _tput_out=''
  case $_tput_family:$1 in
    other:end-region) return 1 ;;
    other:*) _tput_ask_mode_string "$1"; return "$?" ;;
    # These can stop wrapping, though their entries do not say so.
    screen:?mam | tmux:?mam) ;;
    *) if _tput_is_lacking "$1"; then return 1; fi ;;
  esac
  case $1 in
    end-region) _tput_value="${_tput_esc}[r" ;;
    # Either one leaves the bytes in _tput_value.
    *) _tput_add_mode_string "$1" || _tput_ask_mode_string "$1" ;;
  esac
}

_tput_ask_mode_string() { _tput_ask_other "$1" && _tput_some "$_tput_value"; }

# Whether the terminal knows ANSI's sequences for moving, erasing and styles.
_tput_is_ansi() {
  local _tput_value=''
  case $_tput_family in
    none | dumb | unknown) return 1 ;;
    other) _tput_ask_other el && _tput_same "${_tput_value%%K*}" "${_tput_esc}[" ;;
  esac
}
