#!/usr/bin/env bash
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash)"   # load the helpers
trap tput_leave EXIT                               # put the terminal back, even after Ctrl-C
tput_enter screen keys hide-cursor || exit
tput_style bar='bold reverse' off=plain            # both are empty off a terminal

colours=(tomato orange gold seagreen dodgerblue orchid) chosen=0
while true; do
  tput_var title fit center cols 'Pick a colour'
  tput_run home ed; printf '%s\n\n' "$bar$title$off"
  for n in "${!colours[@]}"; do
    tput_var name fit right 14 "${colours[n]} "
    if ((n == chosen)); then printf '  %s' "$bar$name$off"; else printf '  %s' "$name"; fi
    tput_print "${colours[n]}" ' ████████████████████████████████'
  done
  tput_key key || exit                             # a key's name, or "resize"
  case $key in
    up) chosen=$(((chosen + 5) % 6)) ;;
    down) chosen=$(((chosen + 1) % 6)) ;;
    enter) tput_leave; echo "${colours[chosen]}"; exit ;;
  esac
done
