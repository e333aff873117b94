# Some of the host's options would spoil the functions as they are defined, so those are off until
# the end of the file. Until aliases are off too, a backslash keeps them from each builtin.

# shellcheck disable=SC3010
case ${ZSH_EVAL_CONTEXT+zsh} in
  zsh)
    if [[ -o warn_create_global ]]; then \unsetopt warn_create_global && _tput_had_warning=yes; fi
    # zsh 5.3 has no such option.
    if [[ -o warn_nested_var ]] 2>/dev/null; then
      \unsetopt warn_nested_var && _tput_had_nested_warning=yes
    fi
    if [[ -o aliases ]]; then \unsetopt aliases && _tput_had_aliases=yes; fi
    ;;
esac
case $- in *a*) \set +a && _tput_had_allexport=yes ;; esac

_tput_put_options_back() {
  case ${_tput_had_allexport-} in yes) \set -a ;; esac
  case ${_tput_had_aliases-} in yes) \setopt aliases ;; esac
  case ${_tput_had_warning-} in yes) \setopt warn_create_global ;; esac
  \unset _tput_had_allexport _tput_had_aliases _tput_had_warning
}
