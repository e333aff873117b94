# fit and textwidth without the engine. While that is there, it gets all text that is not common.

_tput_may_guess() { _tput_some "$_tput_guessing"; }

# Whether the character whose number in hex is $1 may be measured here.
_tput_can_measure() { _tput_may_guess || _tput_is_common "$1"; }

# For a saved file that has neither its terminal nor the executable: adds the text of a command line
# to _tput_out. Fails unless that line has -q, or is nothing but fit and textwidth.
_tput_add_text_alone() {
  local _tput_quiet=''
  _tput_holds "$#" || return 1
  while _tput_holds "$#"; do
    if _tput_among "$1" '-q --quiet'; then
      _tput_quiet=yes
    elif _tput_same "$1" fit && _tput_holds "$(($# >= 4))"; then
      _tput_add_fitted_alone "$2" "$3" "$4" || return 1
      shift 3
    elif _tput_same "$1" textwidth && _tput_holds "$(($# >= 2))"; then
      _tput_find_width "$2" || return 1
      _tput_out=$_tput_out$_tput_value$_tput_newline _tput_end=$_tput_newline
      shift
    elif ! _tput_same "$1" --; then
      _tput_some "$_tput_quiet" || return 1
    fi
    shift
  done
}

# _tput_add_fitted_alone ALIGNMENT WIDTH TEXT
_tput_add_fitted_alone() {
  _tput_end=''
  case $2 in
    cols) _tput_add_fitted "$1" 80 "$3" ;;
    -[0123456789]*) _tput_add_fitted "$1" 0 "$3" ;;
    *) _tput_add_fitted "$1" "$2" "$3" ;;
  esac
}
