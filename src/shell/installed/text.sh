# title and link, for text that needs no cleaning. compile/text-functions.ts writes the test for
# that, and the sequences. Each takes the words after its name.

_tput_title_command() {
  _tput_is_plain_text "${1-}" || return 1
  _tput_used=$(($# > 0))
  case $_tput_row in
    title) _tput_add_title "${1-}" ;;
    no-title) _tput_some "$_tput_quiet" || _tput_status=1 ;;
  esac
}

_tput_link_command() {
  _tput_holds "$(($# >= 2))" && _tput_is_plain_text "$2" || return 1
  _tput_as_bytes _tput_is_plain_url "$1" || return 1
  _tput_used=2
  case $_tput_row in
    link) _tput_add_link "$1" "$2" ;;
    no-link) _tput_out=$_tput_out$2 ;;
  esac
}

# Whether Emacs would print a sequence is for the engine's table of quirks to say.
_tput_is_plain_text() { _tput_none "${INSIDE_EMACS-}" && _tput_as_bytes _tput_is_ordinary "$1"; }

_tput_is_plain_url() { case $1 in '' | *[!A-Za-z0-9/:.?=\&%#_~+@,-]*) return 1 ;; esac }
