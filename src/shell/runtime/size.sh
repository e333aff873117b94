# cols and lines. Nothing is remembered, so they are never stale.
# Reads _tput_shell, COLUMNS, LINES and the variables of commands.sh. Sets _tput_out and _tput_end.

# Whether a child process would see the variable $1, which is set.
_tput_is_exported() {
  \local _tput_value=''
  case $_tput_shell${BASH_VERSION-} in
    zsh*) \eval '[[ ${(tP)1} == *export* ]]' ;;
    bash[5-9]*) \eval '[[ ${!1@a} == *x* ]]' ;; # not portable
    bash*) \compgen -e -X "!$1" "$1" >/dev/null ;;
    *) _tput_capture \export -p && case $_tput_value in *"export $1="*) ;; *) \return 1 ;; esac ;;
  esac
}

# Takes LINES or COLUMNS, its value, and the size to use if the window has none. Appends the size to _tput_out.
_tput_add_size() {
  case $- in *x*) _tput_untraced _tput_add_size "$@"; \return "$?" ;; esac
  \local _tput_value='' _tput_stream=''
  if [ -n "$2" ] && _tput_is_exported "$1"; then
    case $2 in *[!0123456789]* | 0* | ??????????*) \return 1 ;; *) _tput_value=$2 ;; esac
  elif _tput_find_stream; then
    _tput_ask_window /dev/fd/0 "$3" <&"$_tput_stream"
  elif { { _tput_is_tty 0; } </dev/tty; } 2>/dev/null; then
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
  case $_tput_row in ?-1 | ?0) ;; *) \set -- "$1" "$2" "${_tput_row#?}" ;; esac # not portable
  _tput_add_size "$@" && _tput_end=$_tput_newline && _tput_out=$_tput_out$_tput_end
}
