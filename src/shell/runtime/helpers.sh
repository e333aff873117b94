# The helpers as they start out. Compiled code replaces the busiest, and falls back on _tput_call as these do.
#
# Every function of an entry has the entry's id in its name, and a call keeps that id in a local variable. So a trap
# that loads another terminal cannot disturb the call that it interrupts.

# _tput_key is the terminal that the compiled helpers are for, and their id. A child that inherits the function tput
# lacks _tput_caller, and so runs the command. zsh-traps.sh explains _tput_busy and _tput_when_busy.
_tput_key='' _tput_caller=_tput_call _tput_busy='' _tput_when_busy=''
_tput_self='' _tput_beside='' _tput_program='' _tput_shadow_id='' _tput_var_id='' _tput_warned=''

# Through `command`, an eval that fails on a read-only variable does not end the shell. But in zsh that word skips
# builtins, and in bash 3 it makes set -e apply even before an ||.
case $_tput_shell${BASH_VERSION-} in zsh* | bash3*) _tput_builtin=builtin _tput_shields='' ;; *) _tput_shields=1 ;; esac

# With the ||, one failure fires an ERR trap once, in the caller.
tput_run() { "${_tput_busy:-_tput_call}" tput_run "$@" || \return "$?"; }
tput_var() { "${_tput_busy:-_tput_call}" tput_var "$@" || \return "$?"; }
tput_prompt() { "${_tput_busy:-_tput_call}" tput_prompt "$@" || \return "$?"; }
tput_has() { "${_tput_busy:-_tput_call}" tput_has "$@" || \return "$?"; }
tput_print() { "${_tput_busy:-_tput_call}" tput_print "$@" || \return "$?"; }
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

# Loads the code for _tput_terminal from the cache, and sets _tput_id.
_tput_load_cached() {
  \local _tput_cache='' _tput_file='' _tput_front='' _tput_for_front=''
  _tput_read_cache "$_tput_shell" && _tput_key=$_tput_terminal:$_tput_id
}

_tput_load_piece() {
  \local _tput_id=''
  _tput_source "$2" || { _tput_compile && [ "$_tput_id" = "$1" ]; }
}

# Takes an entry's id, and the file that has a piece of its code. Stand-ins in the compiled code call this. It fails if
# the piece has gone, and the entry or the program has changed since.
_tput_need() {
  _tput_privately _tput_load_piece "$@" && \return 0
  case ${_tput_stale+in a call} in ?*) _tput_stale=1 _tput_inexact=1 ;; esac
  \return 1
}
