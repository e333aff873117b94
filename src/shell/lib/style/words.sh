# The words of a style, such as 'bold red on #202020'. What the terminal lacks is left out.
# The caller declares these, which say how styles are shown:
#   _tput_styles   off, or the terminal's `own`, or `forced` on one that has none
#   _tput_reset    what ends a style

# Sets _tput_styles and _tput_reset.
_tput_choose_styles() {
  _tput_colour_choice
  local _tput_choice="$_tput_value"
  case $_tput_choice in
    off) return 0 ;;
    auto) _tput_is_tty 1 || return 0 ;;
  esac

  if _tput_find_reset; then
    # A style that could not be ended is not started.
    case $_tput_value in ?*) _tput_styles=own _tput_reset=$_tput_value ;; esac
  elif _tput_same "$_tput_choice" on; then
    _tput_styles=forced _tput_reset="${_tput_esc}[m"
  fi
}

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
