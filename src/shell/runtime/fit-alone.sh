# For a saved file that has neither its terminal nor the executable: the text of a command line, without the rest.
# Sets _tput_out and _tput_end.

# Takes a command line. Fails unless it has -q, or is nothing but fit and textwidth.
_tput_add_text_alone() {
  \local _tput_quiet='' _tput_width='' _tput_used=0
  [ "$#" != 0 ] || \return 1
  while [ "$#" != 0 ]; do
    case $1:$# in
      -q:* | --quiet:*) _tput_quiet=1 ;;
      --:*) ;;
      fit:[4-9] | fit:??*)
        case $3 in cols) _tput_width=80 ;; -[0-9]*) _tput_width=0 ;; *) _tput_width=$3 ;; esac
        _tput_add_fitted "$2" "$_tput_width" "$4" && _tput_end='' && \shift 3
        ;;
      textwidth:[2-9] | textwidth:??*) _tput_width_command "$2" && \shift ;;
      *) [ -n "$_tput_quiet" ] ;;
    esac || \return 1
    \shift
  done
}
