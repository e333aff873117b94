# The portable file's last lines, which give back the options that portable-head.sh took.
case ${_tput_exports-} in 1) \set -a ;; esac
case $_tput_shell in zsh) \setopt ${_tput_aliases:+"aliases"} ${_tput_warns:+"warn_create_global"} >/dev/null ;; esac
\unset _tput_exports _tput_aliases _tput_warns
