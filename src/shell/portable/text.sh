# fit and textwidth in this file, which has nowhere to send text that is not common, and guesses.

_tput_may_guess() { return 0; }
_tput_can_measure() { return 0; }

# _tput_run_text_command fit|textwidth WORD...
_tput_run_text_command() {
  case $1 in
    fit) shift && _tput_fit_command "$@" ;;
    textwidth) shift && _tput_width_command "$@" ;;
  esac
}
