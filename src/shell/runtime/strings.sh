# Runs one string capability. Reads _tput_row and _tput_quiet; sets _tput_out, _tput_status and _tput_used.

# Takes the words after the string's name, and passes the parameters among them to its compiled function.
_tput_string() {
  \local _tput_kinds='' _tput_cap='' _tput_word='' _tput_words="$#" _tput_red=0 _tput_green=0 _tput_blue=0
  case $_tput_row in [pa]*) _tput_cap=${_tput_row#*:} _tput_kinds=${_tput_row%%:*} ;; esac
  _tput_kinds=${_tput_kinds#?} _tput_cap=${_tput_cap%%:*}
  for _tput_word in "$@"; do
    _tput_value=$_tput_word
    case $_tput_kinds:$_tput_word in
      t*) ;; # not portable
      *: | *:*[!0123456789]* | *:0?* | *:??????????*) _tput_read_parameter "$_tput_word" || \break ;;
    esac
    \set -- "$@" "$_tput_value"
    _tput_used=$((_tput_used + 1)) _tput_kinds=${_tput_kinds#?}
  done
  \shift "$_tput_words"
  case $_tput_row in
    a*) [ -n "$_tput_quiet" ] || _tput_status=1 ;;
    s*) _tput_out=$_tput_out${_tput_row#s} ;;
    *) case $# in 0) _tput_out=$_tput_out${_tput_row#*:*:} ;; *) "_tput_cap_$_tput_cap" "$@" ;; esac ;;
  esac
  # Only the engine can wait, or pad for the line's speed.
  case $_tput_out in *'$<'[.0-9]*) \return 1 ;; esac # not portable
}
