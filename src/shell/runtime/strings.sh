# Takes the words after a string's name. A compiled function gets its parameters as "$@" and appends to _tput_piece.
_tput_string() {
  \local _tput_kinds='' _tput_function='' _tput_piece='' _tput_word='' _tput_words="$#"
  \local _tput_red=0 _tput_green=0 _tput_blue=0
  case $_tput_row in [pa]*)
    _tput_piece=${_tput_row#?}
    _tput_kinds=${_tput_piece%%:*} _tput_piece=${_tput_piece#*:}
    _tput_function=${_tput_piece%%:*}
    ;;
  esac
  for _tput_word in "$@"; do
    _tput_value=$_tput_word
    case $_tput_kinds:$_tput_word in
      t*) ;;
      *: | *:*[!0123456789]* | *:0?* | *:??????????*) _tput_read_parameter "$_tput_word" || \break ;;
    esac
    \set -- "$@" "$_tput_value"
    _tput_used=$((_tput_used + 1)) _tput_kinds=${_tput_kinds#?}
  done
  \shift "$_tput_words"
  case $_tput_row in
    a*) [ -n "$_tput_quiet" ] || _tput_status=1 ;;
    s*) _tput_out=$_tput_out${_tput_row#s} ;;
    *)
      case $# in 0) _tput_piece=${_tput_piece#*:} ;; *) _tput_piece='' && "_tput_${_tput_id}_$_tput_function" "$@" ;; esac
      case $_tput_piece in *'$<'*) _tput_remove_delays ;; esac
      _tput_out=$_tput_out$_tput_piece
      ;;
  esac
}
