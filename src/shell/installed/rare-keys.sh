# $1 is what follows the escape in a sequence that the tables lack. If that could be a key, as in
# the kitty protocol, the engine names it in _tput_pressed.
_tput_name_rare_key() {
  _tput_could_be_key "$1" && _tput_find_program || return 0
  _tput_capture _tput_become_program --name-key -- "$_tput_esc$1" 2>/dev/null </dev/null
  _tput_pressed=${_tput_value:-$_tput_pressed}
}

# Reports can come in floods, so they are told from keys without the engine.
# shellcheck disable=SC2254 # The endings are patterns.
_tput_could_be_key() {
  case ${1#?} in *[!0-9\;:]*?) return 1 ;; esac
  case $1 in
    \[[1-9]\~ | \[[1-9][0-9]\~ | \[[1-9][0-9][0-9]\~) return 1 ;;
    # This is the cursor's place, unless it has the colon of the kitty protocol.
    \[[1-9]*\;[1-9]*R) case $1 in *:*) ;; *) return 1 ;; esac ;;
    \[*$_tput_bracket_endings | O*$_tput_letter_endings) ;;
    *) return 1 ;;
  esac
}
