#!/usr/bin/env bash
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash 2>/dev/null)"
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }
trap tput_leave EXIT                               # put the terminal back, even after Ctrl-C
tput_enter screen keys hide-cursor no-wrap || exit
colours=(tomato orange gold seagreen dodgerblue orchid) chosen=0 key=resize
until [ "$key" = enter ]; do
  case $key in
    up) chosen=$(((chosen + 5) % 6)) ;;
    down) chosen=$(((chosen + 1) % 6)) ;;
    resize) tput_run -x clear ;;                   # other keys only draw over what is there
    q | escape) exit 1 ;;
  esac
  tput_run -q home bold rev fit center cols 'Pick a colour' sgr0 cup 2 0
  for n in "${!colours[@]}"; do
    tput_var name -- fit right 14 "${colours[n]} "
    if ((n == chosen)); then tput_print -n 'bold reverse' "$name"; else printf %s "$name"; fi
    tput_print "${colours[n]}" ' ████████████████████████████████'
  done
  tput_key key || exit                             # a key's name, or "resize"
done >&2                                           # standard output is for the choice
tput_leave; echo "${colours[chosen]}"
