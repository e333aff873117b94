# Evaluates $1, which defines the helpers, so that the caller's options have no effect on them, and then $2, which is
# scopes.sh. Sets no variable.
_tput_define() {
  \unset -f _tput_define
  \local _tput_options="$-"
  # Under set -a, all that the helpers define would be exported.
  \set +a
  # In zsh, functions that are defined under `emulate -c` keep its options. With posix_builtins they would reset the
  # caller's OPTIND, and with sh_glob a pattern could hold no group.
  case ${ZSH_EVAL_CONTEXT+zsh} in
    zsh) \emulate -R sh +o aliases +o posix_builtins +o sh_glob -c "$1" ;;
    *) \eval "$1" ;;
  esac
  # When a helper loads the helpers again, zsh would give these too that helper's options, so the first ones stay.
  case $_tput_shell$_tput_busy in zsh?*) \typeset -f tput_with >/dev/null && \set -- '' '' ;; esac
  \eval "$2"
  case $_tput_options in *a*) \set -a ;; esac
}
