# shellcheck shell=dash disable=SC2034,SC2154
# The helpers' one way to their compiled code. Each helper starts as a stand-in, and the code replaces the busiest.
#
# Every function of an entry has the entry's id in its name, and a call keeps that id in a local variable. So a trap
# that loads another terminal cannot disturb the call that it interrupts.

_tput_program='' _tput_beside='' _tput_usual_key='' _tput_whole_key='' _tput_shadow_id='' _tput_warned=''
# A child that inherits the function tput lacks this, and so runs the command.
_tput_caller=_tput_call

# With the ||, one failure fires an ERR trap once, in the caller.
tput_run() { _tput_call tput_run "$@" || \return "$?"; }
tput_var() { _tput_call tput_var "$@" || \return "$?"; }
tput_prompt() { _tput_call tput_prompt "$@" || \return "$?"; }
tput_has() { _tput_call tput_has "$@" || \return "$?"; }
tput_print() { _tput_call tput_print "$@" || \return "$?"; }
tput_shadow() { _tput_call tput_shadow || \return "$?"; }

# Runs "$@" without set -a, and without set -e, which dash would apply inside a damaged cache file even here.
_tput_privately() {
  \local _tput_options="$-" _tput_result=0
  \set +ae
  "$@" || _tput_result=$?
  case $_tput_options in *a*) \set -a ;; esac
  case $_tput_options in *e*) \set -e ;; esac
  \return "$_tput_result"
}

# Takes the code with _tput_id, which is loaded as far as the part $1, to be the one for _tput_terminal.
_tput_use() {
  _tput_usual_key=$_tput_terminal:$_tput_id
  case $1 in whole) _tput_whole_key=$_tput_id:$_tput_terminal ;; esac
}

# Loads the code for _tput_terminal as far as the part $1, and sets _tput_id.
_tput_load() {
  \local _tput_cache='' _tput_signature='' _tput_front='' _tput_value=''
  _tput_name_cache
  if _tput_read_cache "$_tput_shell" "$1"; then
    _tput_use "$1"
  else
    _tput_find_program && _tput_capture _tput_execute --compile-helpers "$_tput_shell" 2>/dev/null </dev/null &&
      \eval "$_tput_value" && _tput_use whole
  fi
}

# Takes a helper's name and its arguments.
_tput_call() {
  \local _tput_key="$_tput_whole_key" _tput_id='' _tput_term='' _tput_terminal=''
  _tput_read_terminal
  if \[ "${_tput_key#*:}" = "$_tput_terminal" ] || ! _tput_privately _tput_load whole; then
    # When no new code can be had, what is loaded still serves the same TERM.
    case ${_tput_key#*:} in "$_tput_term":*) _tput_id=${_tput_key%%:*} ;; esac
  fi
  case $_tput_id in '') _tput_do_without "$@" ;; *) "_tput_${_tput_id}_with" _tput_serve "$@" ;; esac
}
