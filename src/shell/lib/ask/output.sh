# Keeps a step's output back. The step writes to a pipe, so that opening /dev/stderr empties nothing
# and a full disk does not fail it. The keeper has that pipe on descriptor 9. It has a file on 5 for
# writing, and for reading on 6, for the spinner, and on 7, for printing.
#   _tput_copier       cat, which copies the pipe to the file
#   _tput_is_through   set once that has given way to one that copies the pipe to the terminal

# Makes the pipe and the file in _tput_folder. Fails if the disk is full already.
_tput_make_files() {
  _tput_capture _tput_become_deaf mktemp -d "${TMPDIR:-/tmp}/tput.XXXXXX"
  _tput_folder=$_tput_value
  _tput_some "$_tput_folder" || return 1
  _tput_write room >"$_tput_folder/trial" && _tput_write '' >"$_tput_folder/kept" &&
    _tput_capture _tput_become_deaf mkfifo -- "$_tput_folder/pipe" && return 0
  _tput_remove_folder
  return 1
}

# A signal can end a subshell in the instant before it is deaf, and then gives a status above 128.
_tput_remove_folder() {
  until (_tput_become_deaf rm -rf -- "$_tput_folder") || _tput_holds "$(($? <= 128))"; do :; done
}

# _tput_start_copier PROGRAM ARGUMENT...
_tput_start_copier() {
  # zsh gives any program TERM and TSTP back, so there it takes another shell to ignore those.
  if _tput_same "$_tput_shell" zsh; then
    set -- /bin/sh -c 'trap "" TERM TSTP; exec "$@"' sh "$@"
  fi
  _tput_become_copier "$@" &
  _tput_copier=$!
}

_tput_become_copier() {
  exec <&9 3>&- 5>&- 6>&- 7>&- 9>&-
  _tput_become_deaf "$@"
}

# For a step that waits for a person. The copier must not be ended with bytes in hand, so it is
# stopped first, and goes on if it has just copied some.
_tput_hand_terminal_over() {
  _tput_signal STOP "$_tput_copier"
  _tput_read_latest
  if _tput_some "$_tput_awaits_person"; then
    _tput_let_output_through
  else
    _tput_signal CONT "$_tput_copier"
  fi
}

# Prints what has been kept in place of the spinner, and lets the rest through as it comes.
_tput_let_output_through() {
  local _tput_had_ended=''
  _tput_stop_keeping || _tput_had_ended=yes
  # The terminal may have echoed ^C, or the start of an answer.
  _tput_none "$_tput_signalled$_tput_awaits_person" || _tput_start_fresh_row
  _tput_print_kept

  # The copier ends by itself at the end of the output, or when the file can take no more.
  if _tput_some "$_tput_had_ended"; then
    _tput_end_kept_line
    if _tput_some "$_tput_verdict" && _tput_file_has_room; then return 0; fi
    _tput_try_write "tput: no room to keep the output, so some may be missing here$_tput_newline"
  fi
  _tput_is_through=yes
  # A daemon may need this copier for long after the script, and after the terminal has gone.
  _tput_let_go
  _tput_start_copier /bin/sh -c 'cat || exec cat >/dev/null'
}

# Ends the copier, and erases the spinner. Fails if the copier had ended already. The order matters,
# since busybox gives up a write to the terminal if a child ends during it.
_tput_stop_keeping() {
  _tput_end_child "$_tput_copier"
  set -- "$?"
  _tput_erase_spinner
  return "$1"
}

# A dialog has turned off the terminal's own return before each newline, so the lines before it get
# theirs here. Its own lines start where it first places the cursor, and stay as they are.
# This is a subshell because in the background, bash 3 replaces itself with what `command` runs.
_tput_print_kept() (
  if _tput_none "$_tput_awaits_person"; then
    command cat
  else
    command sed -e "/$_tput_esc\\[[0-9]*;[0-9]*H/,\$b" -e "\$!s/\$/$_tput_return/"
  fi <&7
)

_tput_file_has_room() { _tput_write room >&5; }

_tput_end_kept_line() {
  _tput_capture command tail -c 1 /dev/fd/7
  _tput_none "$_tput_value" || _tput_try_write "$_tput_newline"
}

# Once the step is over, drops its output or shows it.
_tput_finish_output() {
  if _tput_none "$_tput_is_through" && _tput_same "$_tput_verdict" drop; then
    if _tput_stop_keeping || ! _tput_file_has_room; then
      _tput_let_go
      _tput_start_copier cat >/dev/null
    fi
    return 0
  fi

  # What the step had started may still be cleaning up, but a daemon must hold nothing up.
  _tput_wait_while "$((${_tput_signalled:+2500} + 500))" _tput_is_running "$_tput_copier"
  if _tput_none "$_tput_is_through"; then
    _tput_let_output_through
    _tput_wait_while 100 _tput_is_running "$_tput_copier"
  fi
  _tput_none "$_tput_awaits_person" || _tput_start_fresh_row
}
