# shellcheck shell=dash disable=SC2016
# zsh reads tput.sh again as sh, because functions that are defined that way ignore the caller's options.
# With posix_builtins they would also fail to put the caller's OPTIND back.
case ${ZSH_EVAL_CONTEXT+zsh}:${1-} in
  zsh:_tput_again) ;;
  zsh:*)
    \emulate -R sh +o aliases +o posix_builtins -c '. "${${(%):-%x}:A}" _tput_again'
    \return 0
    ;;
esac
