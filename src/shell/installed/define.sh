# _tput_define HELPERS WITH [PATH]
# Evaluates the code HELPERS and then WITH, which is with-and-without.sh and step.sh, and gives the
# host back its aliases and options. Only tput.sh has PATH, which is for start.sh.
_tput_define() {
  unset -f _tput_define
  case ${ZSH_EVAL_CONTEXT+zsh} in
    zsh)
      unsetopt warn_nested_var 2>/dev/null || :
      # Functions that are defined under `emulate -c` keep its options. With posix_builtins they
      # would reset the host's OPTIND, and with sh_glob a pattern could hold no group.
      emulate -R sh +o aliases +o posix_builtins +o sh_glob -c "$1"
      # When a helper loads the helpers again, WITH would get that helper's options, so the
      # functions from the first time stay. After an upgrade, old-names.sh needs the new ones.
      case $_tput_busy in
        '') eval "$2" ;;
        *) if typeset -f tput_with >/dev/null; then _tput_held_back=$2; else eval "$2"; fi ;;
      esac
      ;;
    *)
      eval "$1"
      eval "$2"
      ;;
  esac
  _tput_release_aliases
  _tput_put_options_back
  case $# in 3) _tput_privately _tput_start "$3" || : ;; esac
}
