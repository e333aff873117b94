# The portable file's first lines, which portable-tail.sh undoes. Its functions are not inside a string for define.sh, so
# that people can read them. Under these options they would be exported, garbled by a global alias, or warned of.
case ${ZSH_EVAL_CONTEXT+zsh} in zsh)
  [[ -o warn_create_global ]] && \unsetopt warn_create_global && _tput_warns=1
  [[ -o aliases ]] && \unsetopt aliases && _tput_aliases=1
esac
case $- in *a*) \set +a && _tput_exports=1 ;; esac
