# fit and textwidth. They fail for text that width.sh leaves to the engine, and for any mistake, which the engine then
# names. Reads _tput_guessing and the locale. Sets _tput_out, _tput_used and _tput_status.

# Takes a function, and runs it on the text $2 with the variables of width.sh. A shell is slow with a long text.
_tput_walk() {
  \local _tput_rest='' _tput_later="$2" _tput_run='' _tput_size='' _tput_each='' _tput_joined='' _tput_value='' _tput_cols=0
  \local _tput_whole='' _tput_cut=''
  case ${#2} in ?????* | [4-9]???) [ -n "$_tput_guessing" ] || \return 1 ;; esac # not portable
  _tput_as_bytes "$1"
}

_tput_add_width() {
  \local _tput_widest=0 _tput_room=999999999
  # A line is measured at its end.
  _tput_later=$_tput_later$_tput_newline
  _tput_add_runs _tput_move && _tput_out=$_tput_out$_tput_widest
}

# What a control does to the column.
_tput_move() {
  _tput_widest=$((_tput_cols > _tput_widest ? _tput_cols : _tput_widest))
  case $_tput_run in
    "$_tput_tab") _tput_cols=$(((_tput_cols | 7) + 1)) ;;
    "$_tput_backspace") _tput_cols=$((_tput_cols - (_tput_cols > 0))) ;;
    ["$_tput_newline$_tput_return$_tput_form_feed"]) _tput_cols=0 ;;
  esac
  \return 1
}

# Takes an alignment, a width and the text.
_tput_add_fitted() {
  \local _tput_halves='' _tput_room="$2" _tput_mark='' _tput_value=''
  case $1 in left) _tput_halves=0 ;; center | centre) _tput_halves=1 ;; right) _tput_halves=2 ;; *) \return 1 ;; esac
  case $2 in 0) \return 0 ;; esac
  # _tput_usual passes the width on as it was typed.
  case $2 in '' | 0* | *[!0123456789]* | ??????*) \return 1 ;; esac # not portable
  _tput_read_locale
  case $_tput_value in *[Uu][Tt][Ff]8* | *[Uu][Tt][Ff]-8*) _tput_mark=$_tput_ellipsis ;; *) _tput_mark='~' ;; esac
  [ "$(($2 >> 16))" = 0 ] && _tput_walk _tput_add_row "$3"
}

# Whether the text must be cut shows only at its end, so this builds both the whole text and the cut one.
_tput_add_row() {
  \local _tput_cut_cols=''
  _tput_add_runs _tput_blank || \return 1
  case $((_tput_cols > _tput_room)) in 1) _tput_whole=$_tput_cut _tput_cols=$_tput_cut_cols ;; esac
  \set -- "$((_tput_room - _tput_cols))"
  _tput_repeat ' ' "$(($1 * _tput_halves / 2))" && _tput_out=$_tput_out$_tput_value$_tput_whole
  _tput_repeat ' ' "$(($1 - ${#_tput_value}))" && _tput_out=$_tput_out$_tput_value
}

_tput_blank() { case $_tput_run in ["$_tput_tab$_tput_newline"]) _tput_run=' ' _tput_each=1 ;; *) \return 1 ;; esac }

# For a run that reaches the last column. The first such run loses as many characters as leave room for the mark.
# shellcheck disable=SC2295 # The question marks are meant as a pattern.
_tput_cut_run() {
  case $_tput_cut_cols in '')
    \set -- "$(((_tput_cols - _tput_room) / _tput_each + 1))"
    _tput_repeat '?' "$(($1 * _tput_size))"
    _tput_cut=${_tput_whole%$_tput_value}$_tput_mark _tput_cut_cols=$((_tput_cols - $1 * _tput_each + 1))
  esac
  # Past the cut only styles count.
  case $((_tput_cols > _tput_room)) in 1) _tput_rest=${_tput_rest#"${_tput_rest%%"$_tput_esc"*}"} ;; esac
}

# The two commands in the general code, which has the words after the command's name.
_tput_width_command() {
  _tput_walk _tput_add_width "${1-}" && _tput_used=$(($# > 0)) _tput_end=$_tput_newline _tput_out=$_tput_out$_tput_newline
}

_tput_fit_command() {
  _tput_used=$(($# < 3 ? $# : 3))
  _tput_read_width "${2-}" && _tput_add_fitted "${1-}" "$_tput_value" "${3-}" && \return 0
  [ -n "$_tput_guessing" ] || \return 1 # not portable
  _tput_refuse "fit takes left, center or right, and a width up to 65535 or cols, not '${1-} ${2-}'" || \:
}

_tput_read_width() {
  if [ "$1" = cols ]; then
    # Under -q, cols always gives a size.
    \local _tput_out='' _tput_quiet=1 _tput_end=''
    _tput_find_row cols && _tput_run_row && _tput_value=${_tput_out%?}
  else
    _tput_read_number "$1" && _tput_value=$((_tput_value < 0 ? 0 : _tput_value))
  fi
}
