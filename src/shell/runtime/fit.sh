# fit and textwidth, for printable ASCII, in which each byte takes one column. They fail for any other text, and for
# any mistake, which the engine then names. Reads _tput_ascii, _tput_ellipsis and the locale. Sets _tput_out and _tput_used.

# Sets _tput_value to $2 copies of $1. Doubling takes a few turns, where adding one at a time would take $2.
_tput_repeat() {
  _tput_value=''
  while [ "$2" != 0 ]; do
    case $2 in *[13579]) _tput_value=$_tput_value$1 ;; esac
    \set -- "$1$1" "$(($2 >> 1))"
  done
}

_tput_add_width() {
  case $1 in *[!"$_tput_ascii"]*) \return 1 ;; esac
  _tput_out=$_tput_out${#1}
}

# Takes an alignment, a width and the text.
_tput_add_fitted() {
  \local _tput_value='' _tput_left=''
  case $3 in *[!"$_tput_ascii"]*) \return 1 ;; esac
  case $1 in left) _tput_left=0 ;; center | centre) _tput_left=1 ;; right) _tput_left=2 ;; *) \return 1 ;; esac
  case $2 in 0) \return 0 ;; '' | 0* | *[!0123456789]* | ?????*) \return 1 ;; esac
  \set -- "$(($2 - ${#3}))" "$2" "$3"
  case $1 in -*) _tput_add_cut "$2" "$3" && \return 0 ;; esac
  _tput_left=$(($1 * _tput_left / 2))
  _tput_repeat ' ' "$_tput_left" && _tput_out=$_tput_out$_tput_value$3
  _tput_repeat ' ' "$(($1 - _tput_left))" && _tput_out=$_tput_out$_tput_value
}

# Takes a width, and text that is longer.
_tput_add_cut() {
  _tput_repeat '?' "$(($1 - 1))"
  # shellcheck disable=SC2295 # The question marks are meant as a pattern.
  _tput_out=$_tput_out${2%"${2#$_tput_value}"}
  case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
    *[Uu][Tt][Ff]8* | *[Uu][Tt][Ff]-8*) _tput_out=$_tput_out$_tput_ellipsis ;;
    *) _tput_out=$_tput_out~ ;;
  esac
}

# The two commands in the general code, which has the words after the command's name.
_tput_width_command() {
  _tput_add_width "${1-}" && _tput_used=$(($# > 0)) _tput_end=$_tput_newline _tput_out=$_tput_out$_tput_newline
}

_tput_fit_command() {
  _tput_used=$(($# < 3 ? $# : 3))
  [ "${2-}" = cols ] || { _tput_add_fitted "${1-}" "${2-}" "${3-}"; \return "$?"; }
  # Under -q, cols always gives a size.
  \local _tput_before="$_tput_out" _tput_quiet=1 _tput_end=''
  _tput_out='' && _tput_find_row cols && _tput_run_row || \return 1
  \set -- "$1" "${_tput_out%?}" "${3-}"
  _tput_out=$_tput_before
  _tput_add_fitted "$@"
}
