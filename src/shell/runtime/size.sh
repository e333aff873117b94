# cols and lines. Nothing is remembered, so they are never stale.
# Reads _tput_shell, COLUMNS, LINES and the variables of commands.sh. Sets _tput_out and _tput_end.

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

# Takes the terminal's path, and the size to use if its window has none. Sets _tput_value to the lines and columns.
# zsh asks for them itself when they are set to 0, and bash when `bind` first sets up line editing, which is harmless
# only in a subshell. Running stty there too makes a script that says $(tput cols) as it draws half as slow again.
_tput_ask_window() {
  case $_tput_shell:${BASH_SUBSHELL-0} in
    zsh:*) [[ $1 -ef ${TTY-} ]] && \local LINES=0 COLUMNS=0 && _tput_value="$LINES $COLUMNS" ;;
    bash:[1-9]*) \local LINES='' COLUMNS='' && \builtin bind -m emacs && _tput_value="$LINES $COLUMNS" ;;
  esac 2>/dev/null
  # For a window with no size the shells make up 24 or 80, which will do only if that is the size to use.
  case $2:$_tput_value in
    *: | *:' '* | *' ') ;;
    24:* | 80:*) \return 0 ;;
    *:'24 '* | *' 80') ;;
    *) \return 0 ;;
  esac
  _tput_capture _tput_stty 2>/dev/null
}

# Takes LINES or COLUMNS, its value, and the size to use if the window has none. Appends the size to _tput_out.
_tput_add_size() {
  \local _tput_value=''
  if [ -n "$2" ] && _tput_is_exported "$1"; then
    case $2 in *[!0-9]* | 0* | ??????????*) \return 1 ;; *) _tput_value=$2 ;; esac
  elif _tput_is_terminal 2; then
    _tput_ask_window /dev/fd/0 "$3" <&2
  elif _tput_is_terminal 1; then
    _tput_ask_window /dev/fd/0 "$3" <&1
  elif _tput_is_terminal 0; then
    _tput_ask_window /dev/fd/0 "$3"
  elif { _tput_is_terminal 0 </dev/tty; } 2>/dev/null; then
    _tput_ask_window /dev/tty "$3" </dev/tty
  fi || \return 1
  case $1 in LINES) _tput_value=${_tput_value% *} ;; *) _tput_value=${_tput_value#* } ;; esac
  case $_tput_value in '' | 0) _tput_value=$3 ;; esac
  _tput_out=$_tput_out$_tput_value
}

# The same for the general code. With -T the variable does not count, and without -q there is no default.
_tput_size_command() {
  [ -z "$_tput_named" ] && _tput_read_number "$2" && [ "$((_tput_value > 0 && _tput_value < 1 << 31))" = 1 ] || _tput_value=''
  case $_tput_named:$_tput_quiet in 1:) \set -- "$1" '' -1 ;; *) \set -- "$1" "$_tput_value" "$3" ;; esac
  case $_tput_row in ?-1 | ?0) ;; *) \set -- "$1" "$2" "${_tput_row#?}" ;; esac
  _tput_add_size "$@" && _tput_end=$_tput_newline && _tput_out=$_tput_out$_tput_end
}
