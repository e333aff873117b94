# Styles, from the terminal's entry. A main file sets _tput_plain_reset, to `none` if the terminal
# has no styles of its own.

# Sets _tput_value to what ends a style. Fails if the terminal is unset, unknown or dumb.
_tput_find_reset() {
  case $_tput_plain_reset in none) return 1 ;; esac
  _tput_value=$_tput_plain_reset
}

# _tput_add_own_style CAPABILITY [COLOUR]
# Adds its bytes to _tput_out, unless the terminal lacks it or shell code cannot give them.
_tput_add_own_style() {
  local _tput_before="$_tput_out"
  _tput_usual "$@" && return 0
  _tput_using general _tput_add_entry_string "$@" || _tput_out=$_tput_before
}
