# Handling text as bytes, whatever the locale.

# _tput_as_bytes COMMAND...
# Runs COMMAND with each byte as one character, and with ranges in the order of the bytes. Two
# shells cannot be made to. In busybox as its makers configure it, ${#text} still counts characters,
# and in dash 0.5.13 to 0.5.13.4 so do patterns.
_tput_as_bytes() {
  case $_tput_shell in
    zsh) setopt local_options no_multibyte ;;
    *)
      # A shell that does so already is left alone, because bash warns when it goes back to a locale
      # that is not installed. It finds three characters in the ellipsis, and no B between a and c.
      case $_tput_ellipsis:${#_tput_ellipsis}:B in
        ???:3:[!a-c]) ;;
        *) _tput_in_c_locale "$@"; return "$?" ;;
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
