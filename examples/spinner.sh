#!/usr/bin/env bash
# Runs a command with a spinner on a status line under its output, in bash or zsh:
#   spinner.sh make all
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash)"

# Lets all but the last $1 lines scroll, and erases what is below the cursor, such as an old status line.
keep_lines() {
  local rows
  tput_var rows lines
  tput_run -q sc csr 0 $((rows - 1)) rc ed ind cuu1 sc csr 0 $((rows - 1 - $1)) rc
}

spin() {
  local frames='-\|/' turn=0 resized='' before after
  trap 'resized=1' WINCH
  # The cursor stops at the last line, wherever a resize has just put that.
  tput_var before -q sc cup 999 0 el rmam rev
  tput_var after -q sgr0 smam rc
  while :; do
    [ -z "$resized" ] || { resized='' && keep_lines 1; }
    # One write, so that the command's output cannot land in the middle of it.
    printf '%s' "$before ${frames:$((turn++ % 4)):1} $1 $after"
    sleep 0.1
  done
}

if [ ! -t 1 ] || ! tput_has csr; then exec "$@"; fi

tput_enter hide-cursor
keep_lines 1
spin "running: $*" &
spinner=$!
trap 'kill "$spinner" 2>/dev/null; wait; keep_lines 0; tput_leave' EXIT
trap 'exit 130' INT TERM HUP
"$@"
