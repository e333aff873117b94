# Where the bytes of a style come from.

# Sets _tput_value to what ends a style. Fails if the terminal is unset, unknown or dumb.
_tput_find_reset() {
  case $_tput_family in
    none | dumb | unknown) return 1 ;;
    other)
      _tput_ask_other sgr0
      case $? in 3) return 1 ;; esac
      # Pagers and log viewers show the part that ends line drawing as junk.
      _tput_value=${_tput_value#"$_tput_esc(B"}
      _tput_value=${_tput_value%"$_tput_esc(B"}
      _tput_value=${_tput_value%"$_tput_shift_in"}
      ;;
    *) _tput_value="${_tput_esc}[m" ;;
  esac
}

# _tput_add_own_style CAPABILITY [COLOUR]
# Adds its bytes to _tput_out, unless the terminal lacks it.
_tput_add_own_style() {
  if _tput_same "$_tput_family:${2-}" other:default; then
    _tput_add_other_default "$1" 2>/dev/null
  elif _tput_same "$_tput_family" other; then
    if _tput_some "${2-}"; then _tput_number_colour "$2" && set -- "$1" "$_tput_value"; fi
    _tput_ask_other "$@" && _tput_out=$_tput_out$_tput_value
  else
    _tput_is_lacking "$1" || _tput_add_style_string "$@"
  fi
}
