# shellcheck shell=bash
# A prompt that suits a light or a dark background. Source it in ~/.bashrc or ~/.zshrc, after tput.sh.

set_prompt() {
  local colour=bright-cyan accent plain
  [ "$(tput_run -q theme)" != light ] || colour=blue
  tput_prompt accent -q bold setaf "$colour"
  tput_prompt plain -q sgr0
  if [ -n "${ZSH_VERSION-}" ]; then PS1="$accent%~$plain > "; else PS1="$accent\w$plain > "; fi
}

if type tput_run >/dev/null 2>&1; then
  set_prompt
else
  echo 'Source tput.sh first: scripts/run --portable >examples/tput.sh writes one.' >&2
  false
fi
