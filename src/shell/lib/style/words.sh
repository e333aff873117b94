# The words of a style, such as 'bold red on #202020'. What the terminal lacks is left out.

# Sets _tput_out to what starts the style $1. If a word is wrong, it fails, with that word in
# _tput_value and nothing in _tput_out.
_tput_read_style() {
  local _tput_rest="$1 " _tput_word='' _tput_after_on=''
  _tput_out=''
  while :; do
    case $_tput_rest in '') break ;; esac
    _tput_word=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
    case $_tput_after_on$_tput_word in
      '' | 'on ') ;;
      on) _tput_after_on='on ' ;;
      'on '*) _tput_after_on='' && _tput_add_style_colour setab "$_tput_word" ;;
      *) _tput_add_style_word "$_tput_word" ;;
    esac || { _tput_out='' _tput_value=$_tput_word && return 1; }
  done
  case $_tput_after_on in ?*) _tput_out='' _tput_value=on && return 1 ;; esac
}

# Adds the attribute or the text's colour $1 to _tput_out. Fails if it is neither.
_tput_add_style_word() {
  case $1 in
    plain) _tput_out=$_tput_out$_tput_reset ;;
    bold | dim | blink) _tput_add_style "$1" ;;
    italic) _tput_add_style sitm ;;
    underline) _tput_add_style smul ;;
    reverse) _tput_add_style rev ;;
    standout) _tput_add_style smso ;;
    invisible) _tput_add_style invis ;;
    strike) _tput_add_style smxx ;;
    *) _tput_add_style_colour setaf "$1" ;;
  esac
}

# _tput_add_style_colour setaf|setab WORD
# Fails if WORD is no colour. NO_COLOR takes away the colours, and leaves the attributes.
_tput_add_style_colour() {
  case $2 in
    *[!0123456789]* | 0?*)
      # Where the list of colours cannot be loaded, any word passes, and adds nothing.
      _tput_load colours || return 0
      _tput_read_colour "$2" || return 1
      case $_tput_styles in own) _tput_fit_colour "$_tput_value" "${COLORTERM-}" ;; esac
      ;;
    # No terminal has a colour of ten digits.
    ??????????*) return 0 ;;
    *) _tput_value=$2 ;;
  esac
  case ${NO_COLOR-} in '') _tput_add_style "$1" "$_tput_value" ;; esac
}

# _tput_add_style CAPABILITY [COLOUR]
_tput_add_style() {
  case $_tput_styles in
    own) _tput_add_own_style "$@" ;;
    forced) _tput_load colours && _tput_add_forced_style "$@" ;;
  esac
  return 0
}
