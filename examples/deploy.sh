#!/bin/sh
# Asks, and then builds behind a spinner, in any of the four shells. Give it your own build command, which
# gets the answers as $name, $target and $parts:
#   deploy.sh make -j4
if [ -f "$(dirname "$0")/tput.sh" ]; then . "$(dirname "$0")/tput.sh"; else eval "$(tput --shell sh 2>/dev/null)"; fi
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }
[ $# -gt 0 ] || set -- sleep 2

tput_spin 'Checking the tools' command -v "$1" || exit
tput_input --default demo name 'Project name?' || exit
tput_choose --default staging target 'Where to?' local staging production || exit
tput_choose --many --default docs parts 'With which parts?' docs tests examples || exit
tput_confirm "Deploy $name to $target?" || exit
export name target parts
tput_spin "Building $name" "$@"
