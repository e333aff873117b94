# tput_spin's COMMAND must run under the host's options, with `set -e` in force inside it. So these
# two have no options of their own, and no || after it. Its status comes back as printed text, which
# neither ends the host nor fires its ERR trap before the time. Descriptor 8 is the host's stdout.

tput_spin() {
  "_tput_call${_tput_busy-}" tput_spin "$@" || return "$?"
  set -- "$-" "$@"
  { set -- "`_tput_run_step "$@"`"; } 8>&1
  # After a signal there is no status.
  case $1 in *=*) return "${1##*=}" ;; *) return 130 ;; esac
}

# _tput_run_step OPTIONS TEXT COMMAND...
# It runs in a subshell, so it may change what it likes. OPTIONS is the host's $-.
_tput_run_step() {
  set +ae
  _tput_host_options=$1 _tput_busy=''
  case $_tput_shell in
    bash) trap - ERR ;;
    zsh) trap - ERR && [[ -o err_return ]] && unsetopt err_return && _tput_host_options=e$1 ;;
  esac
  _tput_call _tput_open_step "$2"

  # Without the last parentheses, zsh would close the wrong descriptor when the spinner ends.
  {
    (
      _tput_redirect_step
      # Under bash's nocasematch, the pattern *e* would take -E for -e.
      case ${_tput_host_options#*e} in "$_tput_host_options") ;; *) set -e ;; esac
      case $_tput_host_options in *a*) set -a ;; esac
      shift 2
      "$@"
    )
    _tput_write "=$?"
  } | (_tput_call _tput_close_step "$2")
}
