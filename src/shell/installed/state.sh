# What the installed helpers remember between calls, beside the variables of cache.sh:
#   _tput_key        the terminal that the loaded code is for, and that code's id
#   _tput_self       the file that was sourced
#   _tput_beside     the tput that was installed with that file
#   _tput_program    the executable, once it is found
#   _tput_warned     set once the executable's absence was reported
#   _tput_guessing   set only while a call does without the executable
#   _tput_handover   a function that must run before any helper for modes or keys, if there is one
_tput_key='' _tput_self='' _tput_beside='' _tput_program='' _tput_warned='' _tput_guessing=''
_tput_file='' _tput_pieces='' _tput_held='' _tput_plain_reset='' _tput_handover=''

# _tput_loading COMMAND...
# Runs a COMMAND that defines functions, without the host's aliases and `set -a`. It is also without
# `set -e`, which dash would apply inside a damaged file even before an ||, and without
# `set -x`, which would print all of the code.
_tput_loading() {
  local _tput_options="$-" _tput_held_aliases='' _tput_result=0
  set +aex
  _tput_hold_aliases
  "$@" || _tput_result=$?
  _tput_release_aliases
  case $_tput_options in *a*) set -a ;; esac
  # Under bash's nocasematch, the pattern *e* would take -E for -e.
  case ${_tput_options#*e} in "$_tput_options") ;; *) set -e ;; esac
  case $_tput_options in *x*) set -x ;; esac
  return "$_tput_result"
}
