# Keeps a step's output back. The step writes to a pipe, so that opening /dev/stderr empties nothing
# and a full disk does not fail it. These processes in the background do the rest:
#   _tput_remover   rm, which removes _tput_folder, where the pipe and a file were made
#   _tput_copier    cat, which copies the pipe to the file for as long as anything writes to it
#   _tput_spinner   the spinner, which shows the end of that file
# Meanwhile the job has the terminal on descriptor 1, the pipe on 2, and the file on 7.

# Fails if there is nowhere to keep the output. The files lose their names as soon as they are open,
# so that nothing can leave them behind. The step need not wait for that.
_tput_start_keeping() {
  _tput_capture _tput_become_deaf mktemp -d "${TMPDIR:-/tmp}/tput.XXXXXX" 2>/dev/null
  _tput_folder=$_tput_value
  _tput_some "$_tput_folder" || return 1
  if _tput_make_files "$_tput_folder" 2>/dev/null; then _tput_start_readers "$_tput_folder"; fi
  _tput_become_deaf rm -rf -- "$_tput_folder" &
  _tput_remover=$!
  _tput_some "$_tput_copier"
}

# A signal can end a subshell in the instant before it is deaf, and then gives a status above 128.
_tput_finish_removal() {
  _tput_some "$_tput_folder" || return 0
  wait "$_tput_remover" 2>/dev/null && return 0
  until (_tput_become_deaf rm -rf -- "$_tput_folder") || _tput_holds "$(($? <= 128))"; do :; done
}

# Makes the pipe in the folder $1. Fails if the disk is full already.
_tput_make_files() {
  _tput_write room >"$1/trial" && (_tput_become_deaf mkfifo -- "$1/pipe")
}

# _tput_become_deaf PROGRAM ARGUMENT...
# Replaces a subshell with PROGRAM, which the signals that end a step then leave running.
_tput_become_deaf() {
  trap '' HUP INT QUIT TERM
  exec "$@"
}

# Opens the files in the folder $1, and starts the copier and the spinner.
# shellcheck disable=SC2094 # Each file is for reading and writing at once.
_tput_start_readers() {
  # Opening one end of a pipe waits for the other end, so descriptor 7 is both for a moment.
  exec 7<>"$1/pipe" >&2 2>"$1/pipe"
  if _tput_is_tty 8; then exec 8>&2; fi
  {
    exec 7<"$1/kept"
    _tput_become_copier &
    _tput_copier=$!
    _tput_run_spinner &
    _tput_spinner=$!
  } 5>>"$1/kept" 6<"$1/kept" 9<"$1/pipe"
}

# A daemon may need the copier for long after the script, so it holds nothing else open.
_tput_become_copier() {
  exec <&9 >&5 2>/dev/null 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
  _tput_become_deaf cat
}

# The copier ends early only if it cannot write. Then the spinner's process runs this in its place.
_tput_let_output_through() {
  _tput_print_kept
  _tput_write "tput: no room to keep the output, so some may be missing here$_tput_newline"
  _tput_become_deaf cat <&9
}

# Ends the spinner, and prints the output unless the step's status $1 is 0.
_tput_stop_keeping() {
  # This look comes before the pipe is closed, since closing it also ends a working copier.
  if ! _tput_is_running "$_tput_copier"; then
    exec 2>&1 8>&-
    _tput_await_end "$_tput_spinner" 60
    return 0
  fi

  exec 2>&1 8>&-
  { "$_tput_builtin" kill -s KILL "$_tput_spinner" && wait "$_tput_spinner"; } 2>/dev/null
  _tput_erase_spinner
  if _tput_some "$_tput_signal_status"; then
    # What the step had started may still be cleaning up, and the terminal may have echoed ^C.
    _tput_await_end "$_tput_copier" 60
    _tput_start_fresh_row <&2
    _tput_print_kept
  elif _tput_holds "$1"; then
    _tput_await_end "$_tput_copier" 10
    _tput_print_kept
  fi
}

# _tput_await_end PROCESS TURNS
# A turn is a twentieth of a second. There is a limit because a daemon may hold the pipe open.
_tput_await_end() {
  local _tput_turns="$2"
  while _tput_holds "$_tput_turns" && _tput_is_running "$1"; do
    _tput_run_tool sleep 0.05
    _tput_turns=$((_tput_turns - 1))
  done
}

# Prints the file, and ends its last line if the step did not.
_tput_print_kept() {
  command cat <&7
  _tput_capture exec tail -c 1 /dev/fd/7 2>/dev/null
  _tput_none "$_tput_value" || _tput_write "$_tput_newline"
}
