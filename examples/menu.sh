#!/usr/bin/env bash
# An arrow-key menu, for bash or zsh. It draws on standard error and prints the choice:
#   fruit=$(menu.sh apple banana cherry)

draw() {
  local item row=1
  for item in "$@"; do
    if [ "$row" = "$chosen" ]; then echo "$(tput rev)> $item$(tput sgr0 el)"; else echo "  $item$(tput el)"; fi
    row=$((row + 1))
  done
}

# Keys that arrive while the menu is being drawn must wait, unseen, for the next `tput key`.
modes=$(stty -g) || exit
trap 'stty "$modes"; tput -q smam cnorm >&2' EXIT
trap 'exit 130' INT TERM
stty -echo -echonl -icanon -iexten min 1 time 0
tput -q rmam civis >&2

chosen=1
while draw "$@" >&2 && key=$(tput key); do
  case $key in
    up | k) chosen=$((chosen > 1 ? chosen - 1 : $#)) ;;
    down | j) chosen=$((chosen % $# + 1)) ;;
    enter) printf '%s\n' "${@:$chosen:1}" && exit ;;
    escape | q) break ;;
  esac
  tput cuu $# >&2
done
exit 1
