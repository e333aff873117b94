# tput_print.

_tput_wants_style() {
  [ -z "${NO_COLOR-}" ] && [ -n "$_tput_plain_reset" ] &&
    { [ -t 1 ] || [ "${FORCE_COLOR:-0}" != 0 ] || [ "${CLICOLOR_FORCE:-0}" != 0 ]; }
}

_tput_is_colour() {
  \local _tput_function='' _tput_named='' _tput_red=0 _tput_green=0 _tput_blue=0
  case $1 in *[!0123456789]* | 0?*) "_tput_${_tput_id}_read_colour" "$1" ;; esac
}

# Adds one word of a style to _tput_codes. What the terminal lacks is left out.
_tput_add_style() {
  \local _tput_out='' _tput_end='' _tput_status=0
  case $_tput_layer:$1 in
    setaf:on) _tput_layer=setab && \return 0 ;;
    setaf:bold | setaf:dim | setaf:blink) ;;
    setaf:italic) \set -- sitm ;;
    setaf:underline) \set -- smul ;;
    setaf:reverse) \set -- rev ;;
    setaf:standout) \set -- smso ;;
    setaf:invisible) \set -- invis ;;
    setaf:strike) \set -- smxx ;;
    *) _tput_is_colour "$1" && \set -- "$_tput_layer" "$1" || \return 1 ;;
  esac
  _tput_layer=setaf
  if [ -n "$_tput_styled" ] && { "_tput_${_tput_id}_usual" "$@" || _tput_run_commands -q "$@"; }; then
    _tput_codes=$_tput_codes$_tput_out
  fi
}

# Sets _tput_codes from _tput_style, or fails with the wrong word in _tput_word.
_tput_read_style() {
  \local _tput_layer=setaf _tput_rest="$_tput_style "
  while [ -n "$_tput_rest" ]; do
    _tput_word=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
    [ -z "$_tput_word" ] || _tput_add_style "$_tput_word" || \return 1
  done
  _tput_word=on
  [ "$_tput_layer" = setaf ]
}

# Names the word $1, with a ? for each byte that could act on a terminal.
_tput_report_style() {
  [ "${LC_ALL-}" = C ] || \local LC_ALL=C
  \local _tput_rest="$1" _tput_shown=''
  while case $_tput_rest in *[![:print:]]*) ;; *) \break ;; esac do
    _tput_shown="$_tput_shown${_tput_rest%%[![:print:]]*}?" _tput_rest=${_tput_rest#*[![:print:]]}
  done
  "$_tput_builtin" printf '%s\n' "tput: unknown style '$_tput_shown$_tput_rest'" \
    "use bold, dim, italic, underline, blink, reverse, standout, invisible, strike, a colour, or 'on' and a colour" >&2
}

_tput_serve_print() {
  \local _tput_style='' _tput_text='' _tput_ending='' _tput_styled='' _tput_codes='' _tput_word=''
  _tput_read_text "$@"
  if _tput_wants_style; then _tput_styled=1; fi
  _tput_read_style || _tput_codes='' _tput_status=4
  [ -z "$_tput_stale" ] || \return 1
  "$_tput_builtin" printf "%s$_tput_ending" "$_tput_codes$_tput_text${_tput_codes:+$_tput_plain_reset}" || _tput_status=$?
  [ "$_tput_status" != 4 ] || _tput_report_style "$_tput_word" || \:
}
