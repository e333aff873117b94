# Asks the terminal on standard input for its window's size. Reads _tput_shell, and sets _tput_value.

# Takes the terminal's path, and the size to use if its window has none. Sets _tput_value to the lines and columns.
# zsh asks for them itself when they are set to 0. So does bash in a script, after any subshell, and within one when
# `bind` first sets up line editing. stty would take more than twice as long.
_tput_ask_window() {
  _tput_value=''
  case $_tput_shell:${BASH_SUBSHELL-0}:$- in
    zsh:*) [[ $1 -ef ${TTY-} ]] && \eval '\local LINES=0 COLUMNS=0' && _tput_value="$LINES $COLUMNS" ;;
    bash:0:*[im]*) ;;
    bash:0:*) \local LINES='' COLUMNS='' && \shopt -q checkwinsize && { (\:); } 2>&0 >/dev/null && _tput_value="$LINES $COLUMNS" ;;
    bash:*) \local LINES='' COLUMNS='' && \builtin bind -m emacs && _tput_value="$LINES $COLUMNS" ;; # not portable
  esac 2>/dev/null
  # For a window with no size the shells make up 24 or 80, which will do only if that is the size to use.
  case $2:$_tput_value in
    *: | *:' '* | *' ') ;;
    24:* | 80:*) \return 0 ;;
    *:'24 '* | *' 80') ;;
    *) \return 0 ;;
  esac
  _tput_run_tool 'stty size' || \return 1
  # For a window with no size, busybox's stty has only a message.
  case $_tput_value in *[!0-9\ ]*) _tput_value='' ;; esac
}
