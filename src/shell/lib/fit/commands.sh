# The commands fit and textwidth, which take the words after their names.

_tput_width_command() {
  _tput_used=$(($# > 0))
  _tput_find_width "${1-}" && _tput_add_number "$_tput_value"
}

_tput_fit_command() {
  _tput_used=$(($# < 3 ? $# : 3))
  if _tput_read_room "${2-}" && _tput_add_fitted "${1-}" "$_tput_value" "${3-}"; then return 0; fi
  _tput_may_guess || return 1
  _tput_complain \
    "fit takes left, center or right, and a width up to 65535 or cols, not '${1-} ${2-}'"
  _tput_status=2
}

# Sets _tput_value to the columns that the word $1 asks for.
_tput_read_room() {
  case $1 in
    cols)
      # Under -q, cols always gives a size.
      local _tput_out='' _tput_end='' _tput_used=0 _tput_quiet=yes
      _tput_run_command cols && _tput_value=${_tput_out%"$_tput_newline"}
      ;;
    *) _tput_read_number "$1" && _tput_value=$((_tput_value < 0 ? 0 : _tput_value)) ;;
  esac
}
