# title and link, for text that needs no cleaning. compile/text-functions.ts writes the test for that, and the sequences.
# Reads _tput_row, _tput_quiet and INSIDE_EMACS. Sets _tput_out, _tput_status and _tput_used.

_tput_text_command() {
  # Whether Emacs would print the sequence is for the engine's table of quirks to say.
  [ -z "${INSIDE_EMACS-}" ] || \return 1
  case $_tput_row in
    t*) _tput_as_bytes _tput_is_ordinary "${1-}" && _tput_used=$(($# > 0)) ;;
    *)
      case ${1-} in '' | *[!A-Za-z0-9/:.?=\&%#_~+@,-]*) \return 1 ;; esac
      [ "$#" != 1 ] && _tput_as_bytes _tput_is_ordinary "$1" && _tput_as_bytes _tput_is_ordinary "$2" && _tput_used=2
      ;;
  esac || \return 1
  case $_tput_row in
    t1) _tput_add_title "${1-}" ;;
    t) [ -n "$_tput_quiet" ] || _tput_status=1 ;;
    u1) _tput_add_link "$1" "$2" ;;
    u) _tput_out=$_tput_out$2 ;;
  esac
}
