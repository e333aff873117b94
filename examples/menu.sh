#!/usr/bin/env bash
# An arrow-key menu, for bash or zsh. It draws on standard error and prints the choice:
#   file=$(menu.sh *)
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash 2>/dev/null)"
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }

lay_out() {
  tput_var lines -q lines
  tput_var cols -q cols
  tput_run -q -x clear
  rows=()
}

draw() {
  local row fitted
  # Scroll just enough to show the chosen row, and to fill a window that has grown.
  top=$((top > $# - lines + 1 ? $# - lines + 1 : top))
  top=$((chosen < top ? chosen : chosen >= top + lines ? chosen - lines + 1 : top < 1 ? 1 : top))
  for ((row = top; row < top + lines && row <= $#; row++)); do
    # Fitting an emoji or a rarer script starts a process, so each row is fitted once.
    [ -n "${rows[row]-}" ] || { tput_var fitted -- fit left $((cols - 2)) "${@:$row:1}" && rows[row]=$fitted; }
    tput_run -q cup $((row - top)) 0
    if ((row == chosen)); then printf '%s' "$mark> ${rows[row]}$plain"; else printf '  %s' "${rows[row]}"; fi
  done
}

[ $# -gt 0 ] || { echo 'Usage: menu.sh ITEM...' >&2 && exit 2; }
trap tput_leave EXIT
trap 'exit 130' INT TERM HUP
tput_enter screen keys hide-cursor no-wrap || exit
tput_style mark=reverse plain=plain >&2

chosen=1 top=1
lay_out >&2
while draw "$@" >&2 && tput_key key; do
  case $key in
    up | k) chosen=$((chosen > 1 ? chosen - 1 : $#)) ;;
    down | j) chosen=$((chosen % $# + 1)) ;;
    page-up) chosen=$((chosen > lines ? chosen - lines : 1)) ;;
    page-down) chosen=$((chosen + lines < $# ? chosen + lines : $#)) ;;
    resize) lay_out >&2 ;;
    enter) tput_leave && printf '%s\n' "${@:$chosen:1}" && exit ;;
    escape | q) break ;;
  esac
done
exit 1
