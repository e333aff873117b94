# Reads which terminal a call is for. Reads the environment.

# Sets _tput_term, and _tput_terminal to all the variables that choose the entry. source.ts spells those out.
_tput_read_terminal() {
  _tput_term=${TERM-}
  # With no TERM in its environment bash makes up "dumb", which the engine would not see.
  case $_tput_shell$_tput_term in bashdumb) \compgen -e -X '!TERM' TERM >/dev/null 2>&1 || [ $? != 1 ] || _tput_term= ;; esac
  _tput_terminal=$_tput_term:$SEARCH_VARIABLES
}
