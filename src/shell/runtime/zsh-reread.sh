# zsh reads tput.sh again under the options that scripts.ts explains.
case ${ZSH_EVAL_CONTEXT+zsh}:${1-} in
  zsh:_tput_again) ;;
  zsh:*)
    \emulate -R sh +o aliases +o posix_builtins +o sh_glob -c '. "${${(%):-%x}:A}" _tput_again'
    \return 0
    ;;
esac
