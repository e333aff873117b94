# Running the tput on PATH, whoever's it is.

_tput_is_program() { [ -f "$1" ] && [ -x "$1" ]; }

# Runs it with these arguments. Fails, in silence, if there is none.
_tput_run_other() (_tput_become_other "$@")

_tput_become_other() {
  _tput_search_path _tput_is_program || exit 1
  # It gets the variables that the helpers go by, which may be unexported or read-only.
  _tput_same "${TERM-}" "$_tput_term" || TERM=$_tput_term
  export TERM TERMINFO TERMINFO_DIRS
  exec "$_tput_value" "$@"
}

# _tput_ask_other CAPABILITY [PARAMETER]
# Sets _tput_value to what it prints, and gives its status. Its messages are dropped.
_tput_ask_other() { _tput_ask _tput_run_other -- "$@" 2>/dev/null; }
