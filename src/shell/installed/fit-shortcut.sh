# A fast path, which _tput_usual takes for the rows of a list. Text that starts with a hyphen is an
# option. But after -- it is text, unless POSIXLY_CORRECT makes the -- text too.

# _tput_usual_fit fit ALIGNMENT WIDTH TEXT [WORD...]
# _tput_usual_fit fit ALIGNMENT WIDTH -- TEXT
_tput_usual_fit() {
  local _tput_value=''
  case ${4--missing} in
    --) case $#${POSIXLY_CORRECT+:} in 5) _tput_add_fitted "$2" "$3" "$5" ;; *) return 1 ;; esac ;;
    -?*) return 1 ;;
    *) _tput_add_fitted "$2" "$3" "$4" ;;
  esac
}

# _tput_usual_width textwidth [--] TEXT
_tput_usual_width() {
  local _tput_value=''
  case $#:${2-} in
    2:-?*) return 1 ;;
    2:*) _tput_find_width "$2" ;;
    3:--) _tput_none "${POSIXLY_CORRECT+set}" && _tput_find_width "$3" ;;
    *) return 1 ;;
  esac && _tput_out=$_tput_out$_tput_value$_tput_end
}

# _tput_usual_operands -- WORD...
# The WORDs mean the same by themselves, unless one is a second --, which is text.
_tput_usual_operands() {
  local _tput_word=''
  case ${POSIXLY_CORRECT+set} in set) return 1 ;; esac
  shift
  for _tput_word in "$@"; do
    case $_tput_word in --) return 1 ;; esac
  done
  _tput_usual "$@"
}
