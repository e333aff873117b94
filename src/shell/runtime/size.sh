# cols and lines. Nothing is remembered, so they are never stale.

# Whether a child process would see the variable $1, which is set.
_tput_is_exported() {
  \local _tput_value=''
  case $_tput_shell${BASH_VERSION-} in
    zsh*) \eval '[[ ${(tP)1} == *export* ]]' ;;
    bash3* | bash4.[0-3].*) \eval 'compgen -e -X "!$1" "$1" >/dev/null' ;;
    bash*) \eval '[[ ${!1@a} == *x* ]]' ;;
    *) _tput_capture \export -p && case $_tput_value in *"export $1="*) ;; *) \return 1 ;; esac ;;
  esac
}

# Reading the locale's files would take stty a third longer.
_tput_stty() {
  if [ -x /bin/stty ]; then LC_ALL=C \exec /bin/stty size; else \exec stty size; fi
}

# Sets _tput_value to the lines and columns of the terminal on standard input, if the shell can ask for them itself.
# zsh does so whenever they are set to 0. bash does so when it first sets up line editing, which is harmless only in a
# subshell, and that is where a second process would cost most. Takes the terminal's path.
_tput_ask_shell() {
  case $_tput_shell:${BASH_SUBSHELL-0} in
    zsh:*) [ "$1" -ef "${TTY-}" ] && \local LINES=0 COLUMNS=0 ;;
    bash:[1-9]*) \local LINES='' COLUMNS='' && \builtin bind -m emacs ;;
    *) \return 1 ;;
  esac 2>/dev/null && _tput_value="$LINES $COLUMNS"
}

# Takes the terminal's path, and the size to use if its window has none. The shells make up 24 or 80 for such a window.
_tput_ask_window() {
  _tput_ask_shell "$1" && case $2:$_tput_value in
    *:' '* | *' ') ;;
    24:* | 80:*) \return 0 ;;
    *:'24 '* | *' 80') ;;
    *) \return 0 ;;
  esac
  _tput_capture _tput_stty 2>/dev/null
}

# Takes LINES or COLUMNS, its value, and the size to use if the window has none. Appends the size to _tput_out.
_tput_add_size() {
  \local _tput_busy="${_tput_when_busy-}" _tput_value=''
  if [ -n "$2" ] && _tput_is_exported "$1"; then
    case $2 in *[!0-9]* | 0* | ??????????*) \return 1 ;; esac
    _tput_value=$2
  elif [ -t 2 ]; then
    _tput_ask_window /dev/fd/0 "$3" <&2
  elif [ -t 1 ]; then
    _tput_ask_window /dev/fd/0 "$3" <&1
  elif [ -t 0 ]; then
    _tput_ask_window /dev/fd/0 "$3"
  elif { [ -t 0 ] </dev/tty; } 2>/dev/null; then
    _tput_ask_window /dev/tty "$3" </dev/tty
  fi || \return 1
  case $1 in LINES) _tput_value=${_tput_value% *} ;; *) _tput_value=${_tput_value#* } ;; esac
  case $_tput_value in '' | 0) _tput_value=$3 ;; esac
  _tput_out=$_tput_out$_tput_value
}
