# Once this is loaded, tput_key comes straight here for as long as the terminal is the same. The way through call.sh
# is six more functions, which in zsh would be a third of a key's time. Sets _tput_key_way and _tput_at_hand.

_tput_key_way=_directly _tput_at_hand=''

# shellcheck disable=SC2195 # As in _tput_usual, the A matches the first pattern under bash's nocasematch.
_tput_call_directly() {
  case $- in *x*) _tput_untraced _tput_call_directly "$@"; \return "$?" ;; esac
  case A${TERM-}:$SEARCH_VARIABLES:$_tput_id in a*) ;; A"$_tput_key")
    \local _tput_busy=_when_busy _tput_status=0 _tput_out='' _tput_value='' _tput_term="${TERM-}" _tput_at_hand=''
    # Most often the terminal is on standard input already, and need not be opened.
    case $_tput_shell:$_tput_modes in
      zsh:*' keys '*) [[ -t 0 && /dev/fd/0 -ef /dev/fd/2 ]] && _tput_at_hand=1 ;;
      *' keys '*) [ -t 0 ] && [ /dev/fd/0 -ef /dev/fd/2 ] && _tput_at_hand=1 ;;
    esac
    \shift
    _tput_do_key "$@"
    \return "$_tput_status"
    ;;
  esac
  _tput_call "$@"
}
