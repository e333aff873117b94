# shellcheck shell=bash
# A prompt that suits a light or a dark background. Source it in ~/.bashrc or ~/.zshrc, after tput.sh.

set_prompt() {
  local colour=bright-cyan accent plain
  [ "$(tput_run -q theme)" != light ] || colour=blue
  tput_prompt accent -q bold setaf "$colour"
  tput_prompt plain -q sgr0
  if [ -n "${ZSH_VERSION-}" ]; then PS1="$accent%~$plain > "; else PS1="$accent\w$plain > "; fi
}
set_prompt
