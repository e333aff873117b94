# The way in to every helper.

# _tput_call HELPER ARGUMENT...
# Does the work of tput_NAME with the function _tput_do_NAME, and gives that one's status.
_tput_call() {
  case ${_tput_shell-} in '') _tput_say_not_loaded; return 127 ;; esac
  case $- in *x*) _tput_without_trace "$@"; return "$?" ;; esac
  case $_tput_shell in
    bash) if shopt -q nocasematch; then _tput_minding_case "$@"; return "$?"; fi ;;
  esac

  local _tput_busy=_when_busy _tput_helper="$1" _tput_value='' _tput_out=''
  shift
  _tput_serve "_tput_do_${_tput_helper#*tput_}" "$@"
}

# _tput_call, without `set -x`. A trace could land in a captured result, or on the screen.
_tput_without_trace() {
  set +x
  local _tput_result=0
  _tput_call "$@" || _tput_result=$?
  set -x
  return "$_tput_result"
}

# _tput_call, without bash's nocasematch. Cs and cs are different capabilities.
_tput_minding_case() {
  local _tput_result=0
  shopt -u nocasematch
  _tput_call "$@" || _tput_result=$?
  shopt -s nocasematch
  return "$_tput_result"
}
