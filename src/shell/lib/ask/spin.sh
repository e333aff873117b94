# The work of tput_spin, around the COMMAND that step.sh runs. All but the first function run in its
# subshell, where these are set:
#   _tput_kept_in   the file for the output, which is on descriptor 7; empty in a log
#   _tput_step      that subshell's process

# _tput_do_spin TEXT COMMAND...
_tput_do_spin() {
  _tput_holds "$(($# >= 2))" && return 0
  _tput_complain 'tput_spin needs a TEXT and a COMMAND'
  return 2
}

# Chooses between a spinner and a log, which starts with the text $1.
_tput_do_open_step() {
  _tput_kept_in='' _tput_step=''
  if _tput_is_tty 2 && ! _tput_is_in_ci && _tput_is_ansi &&
    _tput_capture command mktemp "${TMPDIR:-/tmp}/tput.XXXXXX" 2>/dev/null
  then
    _tput_kept_in=$_tput_value
    exec 7>>"$_tput_kept_in"
    _tput_capture exec /bin/sh -c 'echo "$PPID"'
    _tput_step=$_tput_value
  else
    _tput_make_safe "$1"
    _tput_write "$_tput_value$_tput_newline" >&2
  fi
}

# Gives COMMAND its streams.
_tput_redirect_step() {
  exec >&8 8>&-
  _tput_some "$_tput_kept_in" || return 0
  exec 2>&7 7>&-
  if _tput_is_tty 1; then exec >&2; fi
}

# Waits for COMMAND's status on standard input, says how the step $1 ended, and passes that on.
_tput_do_close_step() {
  local _tput_ending='' _tput_spinner=''
  # A signal to the job ends the wait, but not the tidying up.
  trap : HUP INT QUIT TERM
  if _tput_some "$_tput_kept_in"; then
    # The file's name goes at once, so that nothing can leave it behind.
    exec 7<"$_tput_kept_in"
    command rm -f -- "$_tput_kept_in"
    _tput_spin "$1" >/dev/null 7<&- 8>&- &
    _tput_spinner=$!
  fi
  _tput_capture _tput_become_cat 2>/dev/null
  _tput_ending=$_tput_value
  if _tput_some "$_tput_spinner"; then
    { "$_tput_builtin" kill -s KILL "$_tput_spinner" && wait "$_tput_spinner"; } 2>/dev/null
    _tput_erase_spinner
  fi

  case $_tput_ending in *=*) _tput_report_step "$1" "${_tput_ending##*=}" >&2 ;; esac
  _tput_write "$_tput_ending"
}

# Unlike what _tput_become_tool starts, this cat must die of a signal.
_tput_become_cat() { if [ -x /bin/cat ]; then exec /bin/cat; else exec cat; fi; }

# _tput_report_step TEXT STATUS
_tput_report_step() {
  local _tput_result='done' _tput_colour=green
  _tput_same "$2" 0 || _tput_result="failed (status $2)" _tput_colour=red

  if _tput_some "$_tput_kept_in"; then
    # Unlike cat, grep ends a last line that has no newline.
    _tput_same "$2" 0 || LC_ALL=C command grep -a '' <&7
    _tput_paint "$_tput_colour" "$_tput_result"
    _tput_result=$_tput_value
  fi
  _tput_make_safe "$1"
  _tput_write "$_tput_value: $_tput_result$_tput_newline"
}
