# Takes the keys that answer a question. A run of text is one key, whose name is `text`, so that a
# paste is taken quickly.
#   _tput_typed      the text of that key
#   _tput_own_keys   the characters that mean something to the question, and so are no text
#   _tput_hurried    how many keys have come without a pause

# Makes Ctrl-C a plain key, so that whenever it is pressed, the terminal can be put back first. If
# the question is inside a step, URG tells the spinner to stand aside. Other processes ignore it.
_tput_claim_keys() {
  _tput_disarm_signals
  "$_tput_builtin" kill -s URG 0 2>/dev/null
}

# _tput_take_keys TAKE DRAW
# Gives each key to the function TAKE, until that sets _tput_outcome, which is then the status. The
# function DRAW runs only when no key is waiting.
_tput_take_keys() {
  local _tput_outcome=''
  _tput_as_bytes "$2"
  while _tput_none "$_tput_obstacle"; do
    _tput_next_key || return "$?"
    case $_tput_pressed in
      # After Ctrl-Z and fg, the terminal's settings are fresh and the question is gone.
      resize) _tput_some "$_tput_disarmed" || { _tput_claim_keys && _tput_show_intro; } ;;
      alt-escape) _tput_pressed=escape ;;
      enter) _tput_enters=$((_tput_enters + 1)) ;;
    esac
    # No person presses Enter so often without a pause.
    if _tput_holds "$((_tput_enters > 100))"; then _tput_obstacle='its input never stops'; fi
    _tput_as_bytes "$1"
    _tput_none "$_tput_outcome" || return "$_tput_outcome"
    _tput_hurried=$((_tput_hurried + 1))
    _tput_as_bytes _tput_has_input 0 || { _tput_enters=0 _tput_hurried=0 && _tput_as_bytes "$2"; }
  done
  return 3
}

# Sets _tput_pressed. Gives 130 if the host's trap for a signal ran, and 3 if no key can come.
_tput_next_key() {
  local _tput_timeout='' _tput_now=0 _tput_result=0
  _tput_pressed=''
  _tput_take_key _tput_await_text_or_key || _tput_result=$?
  case $_tput_result:$_tput_pressed in
    1:) _tput_obstacle='the terminal cannot be read' _tput_result=3 ;;
    130:* | *:resize) _tput_was_resized=yes ;;
  esac
  return "$_tput_result"
}

# Text is kept as it comes, whether it is UTF-8 or not.
_tput_await_text_or_key() {
  local _tput_byte='' _tput_reader="$_tput_quickest_reader"
  local _tput_keys="$_tput_own_keys$_tput_own_starts$_tput_esc"
  _tput_await_byte
  case $_tput_byte in
    '') ;;
    ["$_tput_keys"] | [!\ -~$_tput_highs]) _tput_read_key ;;
    *)
      _tput_value=${_tput_waiting%%[!\ -~$_tput_highs]*}
      _tput_value=${_tput_value%%["$_tput_keys"]*}
      _tput_pressed=text _tput_typed=$_tput_byte$_tput_value
      _tput_waiting=${_tput_waiting##"$_tput_value"}
      ;;
  esac
}

# Whether another key comes within $1 milliseconds. A shell's own `read` takes a byte at a time, so
# after a few keys with no pause, dd takes all that is waiting.
_tput_has_input() {
  local _tput_byte='' _tput_reader="$_tput_quickest_reader"
  if _tput_holds "$((_tput_hurried > 8))"; then _tput_reader='dd'; fi
  _tput_read_byte "$1" && _tput_keep _tput_unread "$_tput_byte"
}

# Drops the input that starts within $1 milliseconds, and goes on without a pause. Fails if that was
# more than the end of a paste: line breaks, and the mark that zsh has the terminal send.
_tput_drop_input() {
  local _tput_dropped='' _tput_wait="$1" _tput_hurried=0
  while _tput_as_bytes _tput_has_input "$_tput_wait"; do
    if _tput_holds "$((${#_tput_dropped} < 100))"; then
      _tput_dropped=$_tput_dropped$_tput_unread$_tput_waiting
    fi
    _tput_keep _tput_unread ''
    _tput_waiting='' _tput_wait=100 _tput_hurried=$((_tput_hurried + 1))
    _tput_holds "$((_tput_hurried < 500))" || { _tput_obstacle='its input never stops'; break; }
  done
  case ${_tput_dropped%"${_tput_esc}[201~"} in *[!"$_tput_newline$_tput_return"]*) return 1 ;; esac
}
