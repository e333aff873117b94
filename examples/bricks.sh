#!/usr/bin/env bash
# Knock down the wall, at 60 frames a second, in bash 5 or zsh. Left, right and down steer the bat, space pauses and q quits.
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash 2>/dev/null)"
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }
[ -z "${ZSH_VERSION-}" ] || { zmodload zsh/datetime && setopt ksh_arrays; }
[ -n "${EPOCHREALTIME-}" ] || { echo 'bricks.sh needs the clock of bash 5 or zsh' >&2 && exit 2; }

# put ROW COLUMN TEXT adds to the frame, which is printed at once.
put() { tput_var at -q cup "$1" "$2" && frame+=$at$3; }

# Sets now, in microseconds.
clock() { now=${EPOCHREALTIME//[.,]/} && now=${now:0:16}; }

# The ball's place and speed are in hundredths of a cell.
serve() { x=$((cols * 50)) y=$(((lines - 3) * 100)) dx=$((RANDOM % 2 ? 37 : -37)) dy=-19; }

draw_all() {
  local brick
  tput_var lines -q lines
  tput_var cols -q cols
  tput_var frame -q -x clear
  width=$((cols / 10)) bat=$((cols / 2 - 5))
  ((lines >= 10 && width >= 3)) || { tput_leave && echo 'The window is too small.' >&2 && exit 1; }
  for ((brick = 0; brick < 40; brick++)); do
    tput_style colour="reverse ${colours[brick / 10]}"
    tput_var text fit center $((width - 1)) '#'
    [ -n "${gone[brick]-}" ] || put $((2 + brick / 10)) $((brick % 10 * width)) "$colour$text$plain"
  done
  serve
}

move_ball() {
  put $((y / 100)) $((x / 100)) ' '
  ((x + dx >= 0 && x + dx < width * 1000)) || dx=$((-dx))
  ((y + dy >= 100)) || dy=$((-dy))
  local row=$(((y + dy) / 100)) column=$(((x + dx) / 100))
  local brick=$(((row - 2) * 10 + column / width))
  if ((row >= 2 && row < 6)) && [ -z "${gone[brick]-}" ]; then
    tput_var text -- fit left "$width" '' && put "$row" $((brick % 10 * width)) "$text"
    gone[brick]=1 score=$((score + 1)) dy=$((-dy))
  elif ((row < lines - 1)); then
    x=$((x + dx)) y=$((y + dy))
  elif ((column >= bat && column < bat + 10)); then
    dx=$(((column - bat) * 12 - 54)) dy=$((-dy))
  else
    balls=$((balls - 1)) && serve
  fi
}

draw_frame() {
  bat=$((bat + steer < 0 ? 0 : bat + steer > width * 10 - 11 ? width * 10 - 11 : bat + steer))
  tput_var erase -q el
  put $((y / 100)) $((x / 100)) o
  put $((lines - 1)) 0 "$erase" && put $((lines - 1)) "$bat" '=========='
  put 0 0 "score $score, balls $balls$paused$erase"
  printf %s "$frame" && frame=''
}

trap tput_leave EXIT
trap 'trap "" INT; exit 130' INT QUIT TERM HUP
[ -t 1 ] && tput_enter screen keys hide-cursor || exit
tput_style plain=plain
colours=(tomato orange gold seagreen) gone=() score=0 balls=3 steer=0 paused=''
draw_all && clock && due=$now
while ((balls > 0 && score < 40)); do
  # A key ends the wait early, so a frame is due by the clock. After a stop, the game does not race to catch up.
  clock
  ((now < due)) || { [ -n "$paused" ] || move_ball; draw_frame; due=$((now > due + 50000 ? now : due + 16667)); }
  clock && printf -v wait '0.%03d' $((due > now ? (due - now + 999) / 1000 : 0))
  tput_key --timeout "$wait" key
  case $key in
    left) steer=-1 ;; right) steer=1 ;; down) steer=0 ;;
    space) if [ -n "$paused" ]; then paused=''; else paused=', paused'; fi ;;
    resize) draw_all ;;
    q) break ;;
  esac
done
tput_leave
echo "You knocked down $score of 40."
