# Handling text as bytes, whatever the locale.

# _tput_as_bytes COMMAND...
# Runs COMMAND with each byte as one character, and with ranges in the order of the bytes. A trap
# may call a helper meanwhile, so _tput_locale keeps the host's LC_ALL, after an equals sign.
_tput_as_bytes() {
  case $_tput_shell in
    zsh) setopt local_options no_multibyte ;;
    *)
      # A shell that does so already is left alone, because bash warns when it goes back to a locale
      # that is not installed. It finds three characters in the ellipsis, and no B between a and c.
      case $_tput_ellipsis:${#_tput_ellipsis}:B in
        ???:3:[!a-c]) ;;
        *) local _tput_locale="=${LC_ALL-}" LC_ALL=C && export LC_ALL ;;
      esac
      ;;
  esac
  "$@"
}

# Sets _tput_value to the name of the host's locale.
_tput_read_locale() {
  _tput_value=${_tput_locale:-=${LC_ALL-}}
  _tput_value=${_tput_value#=}
  _tput_value=${_tput_value:-${LC_CTYPE:-${LANG-}}}
}

# _tput_repeat TEXT COUNT
# Sets _tput_value to COUNT copies of TEXT. Doubling it takes a few turns, where adding takes COUNT.
_tput_repeat() {
  local _tput_copies="$1" _tput_count="$2"
  _tput_value=''
  while :; do
    case $_tput_count in
      0 | -*) return 0 ;;
      *[13579]) _tput_value=$_tput_value$_tput_copies ;;
    esac
    _tput_copies=$_tput_copies$_tput_copies _tput_count=$((_tput_count / 2))
  done
}
