#!/usr/bin/env bash
# Runs a command again and again, and shows its output under a title bar, in bash or zsh:
#   watch.sh [-n SECONDS] df -h
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash 2>/dev/null)"
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }

run() {
  local line output
  output=$("$@" 2>&1 </dev/null)
  note="status $? at $(date +%T)" count=0
  while IFS= read -r line; do rows[++count]=$line; done < <(printf '%s\n' "$output" | expand)
}

# One call draws the whole screen. fit keeps the output's colours, and drops whatever would move the cursor.
draw() {
  local row frame right="$note, ${paused:-space pauses, q quits} "
  tput_var height -q lines
  tput_var cols -q cols
  height=$((height - 1))
  top=$((top > count - height ? count - height : top))
  top=$((top < 0 ? 0 : top))
  frame=(home rev fit left $((cols - ${#right})) " $*" fit right $((cols < ${#right} ? cols : ${#right})) "$right" sgr0)
  for ((row = 1; row <= height; row++)); do
    frame+=(cup "$row" 0 el)
    ((top + row > count)) || frame+=(fit left "$cols" "${rows[top + row]}")
  done
  tput_run -q -- "${frame[@]}" sgr0
}

seconds=2 top=0 paused=''
[ "${1-}" != -n ] || { seconds=${2-} && shift $(($# > 1 ? 2 : 1)); }
[[ $# -gt 0 && $seconds =~ ^[0-9]*[.]?[0-9]+$ ]] || { echo 'Usage: watch.sh [-n SECONDS] COMMAND...' >&2 && exit 2; }
trap tput_leave EXIT
trap 'trap "" INT; exit 130' INT QUIT TERM HUP
tput_enter screen keys hide-cursor || exit

run "$@"
while [ -t 1 ] && draw "$@"; do
  tput_key --timeout "$seconds" key
  case $key in
    '') [ -n "$paused" ] || run "$@" ;;
    space) if [ -n "$paused" ]; then paused=''; else paused=PAUSED; fi ;;
    up | k) top=$((top - 1)) ;;
    down | j) top=$((top + 1)) ;;
    page-up) top=$((top - height)) ;;
    page-down) top=$((top + height)) ;;
    escape | q) break ;;
  esac
done
