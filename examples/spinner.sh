#!/usr/bin/env bash
# Runs a command with a spinner on a line under its output, in bash or zsh:
#   spinner.sh make all
# It changes no mode, so nothing needs putting back after Ctrl-Z. The command writes to a pipe, a line at a time.
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash 2>/dev/null)"
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }

# Draws the status line, and leaves the cursor at its start. It ends with the script, even if that is killed.
spin() {
  local frames='-\|/' turn=0 cols text
  while kill -0 $$ 2>/dev/null; do
    tput_var cols cols
    # A short line does not wrap even while the window is being narrowed.
    tput_var text -q -- rev fit left $((cols > 40 ? 40 : cols - 1)) " ${frames:$((turn++ % 4)):1} running: $*" sgr0 cr
    # One write, so that the command's output cannot land in the middle of it.
    printf %s "$erase$text"
    sleep 0.1
  done
}

# Writes each line of its input in the status line's place.
show() {
  local line
  while IFS= read -r line || [ -n "$line" ]; do printf '%s\n' "$erase$line"; done
}

if [ ! -t 1 ] || [ ! -t 2 ] || ! tput_var erase cr ed; then exec "$@"; fi

spin "$@" &
spinner=$!
trap 'kill "$spinner" 2>/dev/null; wait; printf %s "$erase"' EXIT
trap 'exit 130' INT TERM HUP
set -o pipefail
# Without the subshell, zsh 5.9 can crash when a trap exits in the middle of the pipeline.
("$@" 2>&1 | show)
