# shellcheck shell=sh
# A script in the style of public ones, for the benchmark. It makes 600 calls in about their proportions, with a fifth
# for the size and a third inside $(...).

draw_status() {
  width=$(tput cols)
  tput sc
  tput cup "$(($(tput lines) - 1))" 0
  printf '%sstep %s%s' "$(tput setaf 3)" "$1" "$(tput sgr0)"
  tput el
  tput rc
}

draw_task() {
  width=$(tput cols)
  tput cup "$(($1 % 20))" 0
  tput sc
  tput cuf 2
  printf 'task %s' "$1"
  tput cuf "$((width - 20))"
  tput cub 6
  printf '[done]'
  tput cud1
}

step=0
while [ "$step" -lt 40 ]; do
  draw_task "$step"
  draw_status "$step"
  step=$((step + 1))
done
