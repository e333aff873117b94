#!/usr/bin/env bash
# Picks a file, in bash or zsh. Type to filter, Ctrl-R renames, Ctrl-E edits, and Enter opens a directory or prints a file.
#   file=$(pick-file.sh ~/src)
# On Ctrl-T, for ~/.bashrc (bash 4.4 or later) or ~/.zshrc:
#   pick() { local f; f=$(pick-file.sh) && READLINE_LINE+=${f@Q} READLINE_POINT=${#READLINE_LINE}; }; bind -x '"\C-t": pick'
#   pick() { local f; f=$(pick-file.sh) && LBUFFER+=${(q-)f}; zle reset-prompt; }; zle -N pick; bindkey '^T' pick
. "$(dirname "$0")/tput.sh" 2>/dev/null || eval "$(tput --shell bash 2>/dev/null)"
type tput_run >/dev/null 2>&1 || { echo 'Install bun-tput, or run: scripts/run --portable >examples/tput.sh' >&2; exit 1; }
[ -z "${ZSH_VERSION-}" ] || setopt ksh_arrays null_glob

list() {
  local file
  names=() chosen=0 top=0
  for file in "$place"*"$filter"*; do
    if [ -d "$file" ]; then names+=("${file##*/}/"); elif [ -e "$file" ]; then names+=("${file##*/}"); fi
  done
}

# The frame is printed at once, so that it does not flicker.
draw() {
  local row frame text
  tput_var lines -q lines
  tput_var cols -q cols
  top=$((chosen < top ? chosen : chosen > top + lines - 3 ? chosen - lines + 3 : top))
  tput_var frame -q -- home fit left "$cols" "$bold${place:-./}$plain $filter"
  for ((row = top; row < top + lines - 2 && row < ${#names[@]}; row++)); do
    if ((row == chosen)); then text="$mark> ${names[row]}$plain"; else text="  ${names[row]}"; fi
    tput_var text -q -- fit left "$cols" "$text"
    frame+=$'\r\n'$text
  done
  tput_var text -q -- ed cup $((lines - 1)) 0 fit left $((cols - 1)) "${note:-Ctrl-R renames, Ctrl-E edits, Escape quits}"
  printf %s "$frame$text"
  note=''
}

rename() {
  local name
  tput_run -q cr el && printf 'New name: '
  tput_without keys hide-cursor -- read -r name && [ -n "$name" ] || return 0
  if [ -e "$place$name" ]; then note="$name is there already"; else note=$(mv -- "$place$1" "$place$name" 2>&1); fi
  list
}

case ${1-} in '' | */) place=${1-} ;; *) place=$1/ ;; esac
case $place in [+-]*) place=./$place ;; esac
[ -d "${place:-.}" ] || { echo 'Usage: pick-file.sh [DIRECTORY]' >&2 && exit 2; }
# Standard output is for the choice, and in a key binding standard input may not be the terminal.
exec 3>&1 </dev/tty >/dev/tty || exit
trap tput_leave EXIT
trap 'trap "" INT; exit 130' INT QUIT TERM HUP
tput_enter screen keys hide-cursor || exit
tput_style mark=reverse bold=bold plain=plain

filter='' note=''
list
while draw && tput_key key; do
  name=${names[chosen]-}
  case $key:$name in
    up:*) chosen=$((chosen > 0 ? chosen - 1 : 0)) ;;
    down:*) chosen=$((chosen + 1 < ${#names[@]} ? chosen + 1 : chosen)) ;;
    enter:*/ | right:*/) place+=$name filter='' && list ;;
    left:*) place+=../ filter='' && list ;;
    enter:?*) tput_leave && printf '%s\n' "$place$name" >&3 && exit ;;
    ctrl-r:?*) rename "${name%/}" ;;
    ctrl-e:?*) tput_without -- sh -c "${EDITOR:-vi} \"\$0\"" "${place:-./}$name" ;;
    backspace:*) filter=${filter%?} && list ;;
    escape:*) break ;;
    space:*) filter+=' ' && list ;;
    *) [ "${#key}" != 1 ] || { filter+=$key && list; } ;;
  esac
done
exit 1
