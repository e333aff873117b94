# Takes the keys that answer a question.

# Makes Ctrl-C a plain key, so that whenever it is pressed, the terminal can be put back first. If
# the question is inside a step, URG tells the spinner to stand aside. Other processes ignore it.
_tput_claim_keys() {
  _tput_disarm_signals
  "$_tput_builtin" kill -s URG 0 2>/dev/null
  return 0
}

# What was typed before the question could be seen is no answer to it. Gives 3 if it never stops.
_tput_drop_early_keys() {
  local _tput_dropped=0
  while _tput_as_bytes _tput_has_input; do
    _tput_next_key 0 || _tput_holds "$(($? == 1))" || return 130
    _tput_dropped=$((_tput_dropped + 1))
    if _tput_holds "$((_tput_dropped > 100))"; then _tput_drop_flood; return "$?"; fi
  done
  _tput_some "$_tput_disarmed" || _tput_claim_keys
}

# Drops all input until there is a pause of half a second, or gives 3 if there is none.
_tput_drop_flood() {
  _tput_keep _tput_unread ''
  _tput_adjust_line '-icanon min 0 time 5'
  _tput_capture _tput_become_drain
  case $_tput_value in *65536+0*) return 3 ;; esac
}

_tput_become_drain() { _tput_become_tool dd 'bs=1 count=65536 of=/dev/null' 2>&1; }

# Whether the next key has come already.
_tput_has_input() {
  local _tput_byte='' _tput_reader="$_tput_quickest_reader"
  _tput_read_byte 0 && _tput_keep _tput_unread "$_tput_byte"
}

# _tput_take_keys TAKE DRAW
# Gives each key to the function TAKE, until that sets _tput_outcome, which is then the status. The
# function DRAW runs only when no key is waiting, so that a paste is taken quickly.
_tput_take_keys() {
  local _tput_outcome=''
  _tput_as_bytes "$2"
  while :; do
    _tput_next_key || return "$?"
    case $_tput_pressed in
      # After Ctrl-Z and fg, the terminal's settings are fresh and the question is gone.
      resize) _tput_some "$_tput_disarmed" || { _tput_claim_keys && _tput_show_intro; } ;;
      alt-escape) _tput_pressed=escape ;;
      enter) _tput_enters=$((_tput_enters + 1)) ;;
    esac
    # No person presses Enter so often without a pause.
    if _tput_holds "$((_tput_enters > 100))"; then return 3; fi
    _tput_as_bytes "$1"
    _tput_none "$_tput_outcome" || return "$_tput_outcome"
    _tput_as_bytes _tput_has_input || { _tput_enters=0 && _tput_as_bytes "$2"; }
  done
}

# _tput_next_key [MILLISECONDS]
# Sets _tput_pressed, and gives the status that tput_key would.
_tput_next_key() {
  local _tput_timeout="${1-}" _tput_now=0 _tput_result=0
  _tput_pressed=''
  _tput_take_key || _tput_result=$?
  if _tput_same "$_tput_pressed" resize || _tput_same "$_tput_result" 130; then
    _tput_was_resized=yes
  fi
  return "$_tput_result"
}
