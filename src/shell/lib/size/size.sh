# The commands cols and lines.

# _tput_size_command cols|lines [OWN]
# OWN is the size in the terminal's entry. With -T, the variable does not count, and there is no
# default unless -q asks for one.
_tput_size_command() {
  local _tput_variable=COLUMNS _tput_setting="${COLUMNS-}" _tput_default=80
  case $1 in lines) _tput_variable=LINES _tput_setting=${LINES-} _tput_default=24 ;; esac

  if _tput_some "$_tput_chosen_type"; then
    _tput_setting=''
    _tput_some "$_tput_quiet" || _tput_default=-1
  elif _tput_read_number "$_tput_setting"; then
    _tput_setting=$((_tput_value > 0 && _tput_value < 1 << 31 ? _tput_value : 0))
  else
    _tput_setting=''
  fi
  case ${2-} in '' | 0 | -1) ;; *) _tput_default=$2 ;; esac

  _tput_find_size "$_tput_variable" "${_tput_setting#0}" "$_tput_default" || return 1
  _tput_add_number "$_tput_value"
}

# _tput_find_size VARIABLE SETTING DEFAULT
# Sets _tput_value to SETTING if VARIABLE is exported, else to the window's size, else to DEFAULT.
_tput_find_size() {
  local _tput_variable="$1" _tput_setting="$2" _tput_default="$3"
  if _tput_some "$_tput_setting" && _tput_is_exported "$_tput_variable"; then
    case $_tput_setting in *[!0123456789]* | 0* | ??????????*) return 1 ;; esac
    _tput_value=$_tput_setting
    return 0
  fi

  if _tput_find_stream; then
    _tput_ask_window /dev/fd/0 "$_tput_default" <&"$_tput_value" || return 1
  elif { { _tput_is_tty 0; } </dev/tty; } 2>/dev/null; then
    _tput_ask_window /dev/tty "$_tput_default" </dev/tty || return 1
  else
    _tput_value=''
  fi
  case $_tput_variable in
    LINES) _tput_value=${_tput_value% *} ;;
    COLUMNS) _tput_value=${_tput_value#* } ;;
  esac
  case $_tput_value in '' | 0) _tput_value=$_tput_default ;; esac
}

# Whether a child process would see the variable $1, which is set. The evals hide one shell's syntax
# from the others.
_tput_is_exported() {
  case $_tput_shell${BASH_VERSION-} in
    zsh*) eval '[[ ${(tP)1} == *export* ]]' ;;
    bash[34].*) compgen -e -X "!$1" "$1" >/dev/null ;;
    bash*) eval '[[ ${!1@a} == *x* ]]' ;;
    *)
      _tput_capture export -p
      case $_tput_value in *"export $1="*) ;; *) return 1 ;; esac
      ;;
  esac
}
