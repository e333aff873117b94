# Sets _tput_term to the terminal's type, as another program would see it.
_tput_read_term() {
  _tput_term=${TERM-}
  # With no TERM in its environment, bash makes up "dumb" and does not export it.
  case $_tput_shell:$_tput_term in
    bash:dumb)
      compgen -e -X '!TERM' TERM >/dev/null 2>&1 || case $? in 1) _tput_term='' ;; esac
      ;;
  esac
}
