# Asking a terminal for its window's size. Nothing is remembered, so the size is never stale.

# _tput_ask_window PATH DEFAULT
# Sets _tput_value to "LINES COLUMNS" for the terminal on standard input, which is at PATH. DEFAULT
# is what the caller will use if the window has no size. A shell is twice as quick as stty.
_tput_ask_window() {
  _tput_value=''
  case $_tput_shell in
    zsh) _tput_ask_zsh "$1" ;;
    bash) _tput_ask_bash ;;
  esac 2>/dev/null
  _tput_is_true_size "$_tput_value" "$2" || _tput_run_tool stty size
}

# zsh asks its own terminal when these are set to 0. The eval survives their being read-only. While
# its line editor is at work, as in a widget, that would also draw the prompt again.
_tput_ask_zsh() {
  if [[ -o zle ]] && { _tput_some "${WIDGET-}" || builtin zle; }; then return 1; fi
  [[ $1 -ef ${TTY-} ]] && eval 'local LINES=0 COLUMNS=0' && _tput_value="$LINES $COLUMNS"
}

# In a script bash asks after any subshell, and within one when `bind` first sets up line editing.
_tput_ask_bash() {
  local LINES='' COLUMNS='' || return 1
  if _tput_holds "${BASH_SUBSHELL-0}"; then
    builtin bind -m emacs || return 1
  else
    case $- in *[im]*) return 1 ;; esac
    shopt -q checkwinsize || return 1
    { (:); } 2>&0 >/dev/null
  fi
  _tput_value="$LINES $COLUMNS"
}

# _tput_is_true_size SIZE DEFAULT
# For a window with no size the shells make up 24 and 80, which will do only if that is DEFAULT.
_tput_is_true_size() {
  case $1 in '' | ' '* | *' ') return 1 ;; esac
  case $2 in 24 | 80) return 0 ;; esac
  case $1 in '24 '* | *' 80') return 1 ;; esac
}
