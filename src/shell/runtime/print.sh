# tput_print and tput_style. compile/colour-choice.ts writes _tput_colour_choice. Reads _tput_plain_reset, and
# _tput_ansi_reset, which only a terminal with no styles of its own has. Sets _tput_status, and tput_style's variables.

# Sets _tput_reset to what ends a style, or to nothing where text is plain.
_tput_choose_reset() {
  _tput_colour_choice
  case $_tput_value in
    on) _tput_reset=${_tput_ansi_reset:-$_tput_plain_reset} ;;
    auto) ! _tput_is_tty 1 || _tput_reset=$_tput_plain_reset ;;
  esac
}

# Takes a capability and its colour, and sets _tput_out to ANSI's string, in 16 colours whatever COLORTERM says.
_tput_answer_in_ansi() {
  \local _tput_row='' _tput_used=0 _tput_quiet=1 _tput_named=1 _tput_inexact='' _tput_C=16
  _tput_using colours _tput_ansi_row "$1" && \shift && _tput_using general _tput_string "$@"
}

# Where the list of colours cannot be had, any word passes, and the text is plain.
_tput_is_colour() {
  \local _tput_cap='' _tput_named='' _tput_red=0 _tput_green=0 _tput_blue=0
  case $1 in *[!0123456789]* | 0?*)
    ! _tput_using colours \: || # not portable
    _tput_read_colour "$1" ;;
  esac
}

# Adds one word of a style to _tput_codes. What the terminal lacks is left out.
_tput_add_style() {
  \local _tput_out='' _tput_end='' _tput_status=0
  case $_tput_layer:$1 in
    setaf:on) _tput_layer=setab && \return 0 ;;
    setaf:plain) _tput_codes=$_tput_codes$_tput_reset && \return 0 ;;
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
  case $#:${NO_COLOR-} in 2:?*) \return 0 ;; esac
  case $_tput_reset in
    '') ;;
    "$_tput_ansi_reset") _tput_answer_in_ansi "$@" ;;
    *)
      _tput_usual "$@" || # not portable
      _tput_answer -q "$@" ;;
  esac || \return 0
  _tput_codes=$_tput_codes$_tput_out
}

# Sets _tput_codes to what starts the style $1. If it is no style, sets that to nothing and _tput_word to the wrong word.
_tput_read_style() {
  \local _tput_layer=setaf _tput_rest="$1 "
  _tput_codes=''
  while [ -n "$_tput_rest" ]; do
    _tput_word=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
    [ -z "$_tput_word" ] || _tput_add_style "$_tput_word" || { _tput_codes='' && \return 0; }
  done
  case $_tput_layer in setaf) _tput_word='' ;; *) _tput_word=on _tput_codes='' ;; esac
}

_tput_report_style() {
  [ -n "$_tput_word" ] || \return 0
  _tput_status=4
  _tput_complain "unknown style '$_tput_word'" \
    "use bold, dim, italic, underline, blink, reverse, standout, invisible, strike, plain, a colour, or 'on' and a colour"
}

_tput_do_print() {
  \local _tput_text='' _tput_space='' _tput_ending='\n' _tput_codes='' _tput_word='' _tput_reset=''
  _tput_choose_reset
  case ${1-} in -n) _tput_ending='' && \shift ;; esac
  _tput_read_style "${1-}"
  [ -z "$_tput_lost" ] || \return 1 # not portable
  \shift "$(($# > 0))"
  # "$*" would join the words with the caller's IFS.
  for _tput_value in "$@"; do _tput_text=$_tput_text$_tput_space$_tput_value _tput_space=' '; done
  "$_tput_builtin" printf "%s$_tput_ending" "$_tput_codes$_tput_text${_tput_codes:+$_tput_reset}" || _tput_status=$?
  _tput_report_style
}

# Every name is checked before any variable is set.
_tput_do_style() {
  \local _tput_setting='' _tput_codes='' _tput_word='' _tput_reset=''
  _tput_choose_reset
  for _tput_setting in "$@"; do
    case $_tput_setting in
      *=*) _tput_check_name "${_tput_setting%%=*}" || \return 0 ;;
      *) _tput_refuse "'$_tput_setting' is not NAME=STYLE" || \return 0 ;;
    esac
  done
  for _tput_setting in "$@"; do
    _tput_read_style "${_tput_setting#*=}"
    [ -z "$_tput_lost" ] || \return 1 # not portable
    _tput_report_style
    _tput_store "${_tput_setting%%=*}" "$_tput_codes"
  done
}
