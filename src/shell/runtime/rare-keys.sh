# Takes what follows the escape in a sequence that the tables of keys.sh lack. If that could be a key, as in the kitty
# protocol, the engine names it in _tput_out. Reports, which can come in floods, are told apart here.
# shellcheck disable=SC2254
_tput_name_rare_key() {
  case ${1#?} in *[!0-9\;:]*?) \return 0 ;; esac
  case $1 in
    \[[1-9]\~ | \[[1-9][0-9]\~ | \[[1-9][0-9][0-9]\~ | \[[1-9]*\;[1-9]*R) case $1 in *:*) ;; *) \return 0 ;; esac ;;
    \[*$_tput_bracket_endings | O*$_tput_letter_endings) ;;
    *) \return 0 ;;
  esac
  _tput_find_program || \return 0
  _tput_capture _tput_become_program --name-key -- "$_tput_esc$1" 2>/dev/null </dev/null
  _tput_out=${_tput_value:-$_tput_out}
}
