# The window's size, for the terminal on standard input.

_tput_note_window() {
  _tput_find_window
  _tput_keep _tput_window "$_tput_value"
}

# Sets _tput_value to "LINES COLUMNS".
_tput_find_window() {
  _tput_ask_window /dev/fd/0 24
  case $_tput_value in '' | '0 '* | *' 0') _tput_value='24 80' ;; esac
}
