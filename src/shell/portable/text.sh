# _tput_run_text_command fit|textwidth WORD...
_tput_run_text_command() {
  case $1 in
    fit) shift && _tput_fit_command "$@" ;;
    textwidth) shift && _tput_width_command "$@" ;;
  esac
}
