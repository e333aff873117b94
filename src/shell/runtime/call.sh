# Gets the code for the terminal as it now is, from the cache or else from the executable, and has serve.sh make the call.
# Reads and sets the variables that helpers.sh lists.

_tput_find_code() {
  [ "${_tput_key%:*}" != "$_tput_terminal" ] || \return 0
  \local _tput_cache=''
  # Following a link to tput.sh would take a process, so until the executable is needed any install's code will do.
  [ -n "$_tput_program" ] || [ -L "$_tput_self" ] || _tput_privately _tput_search _tput_is_front
  _tput_privately _tput_read_cache
}

# --shell also writes the cache again.
_tput_compile() {
  _tput_find_program || \return 1
  # That code would forget the executable, which may be a wrapper that sets up Bun.
  \local _tput_value='' _tput_program="$_tput_program"
  _tput_capture _tput_become_program --shell sh 2>/dev/null </dev/null && \eval "$_tput_value"
}

# With no executable, what is loaded still serves the same TERM. For any other, only fit can be had.
_tput_serve_without_code() {
  \local _tput_file='' _tput_lost=''
  case $_tput_key in "$_tput_term":*) ;; *) \local _tput_pieces='' _tput_held="${_tput_held:+ fit }" _tput_plain_reset='' _tput_ansi_reset='' ;; esac
  _tput_serve "$@"
  \return "$_tput_status"
}

# Takes a helper's name and its arguments. It comes last, since a trap may call it as soon as it is defined.
_tput_call() {
  [ -n "${_tput_shell-}" ] || _tput_say_not_loaded || \return "$?"
  case $- in *x*) _tput_untraced _tput_call "$@"; \return "$?" ;; esac
  \local _tput_busy=_when_busy _tput_term='' _tput_terminal='' _tput_lost='' _tput_status=0
  _tput_read_terminal
  if _tput_find_code && _tput_serve "$@"; then \return "$_tput_status"; fi
  # What the executable prints replaces all of the helpers, and after an upgrade only their public names are the same.
  if [ -z "${_tput_compiled-}" ] && _tput_compile; then
    \local _tput_compiled=1
    _tput_busy=''
    "$@"
  else
    _tput_serve_without_code "$@"
  fi
}
