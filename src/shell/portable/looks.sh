# Whether the terminal has the style $1, which is bold, dim or setaf.
_tput_has_style() {
  case $_tput_family in
    other) _tput_ask_other "$1" ;;
    *) ! _tput_is_lacking "$1" ;;
  esac
}
