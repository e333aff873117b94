# The functions that scripts call. tput_run and tput_var try _tput_usual, which compile/usual.ts writes, and all other
# calls go to _tput_call in call.sh. Each ends with an ||, so that a failure fires an ERR trap once, in the caller.
#
# Sets the variables that last between calls:
#   _tput_key                   the terminal that the loaded code is for, and that code's id
#   _tput_file, _tput_pieces    where the rest of that code is, and which pieces of it are loaded
#   _tput_held                  the pieces that a saved file holds as text until they are needed
#   _tput_program               the executable, once it is found; _tput_warned is set once its absence was reported
#   _tput_self, _tput_beside    the sourced file, and the tput that was installed with it
#   _tput_busy                  "_when_busy" while a helper is past _tput_usual, and otherwise empty
# wait.sh and input.sh list more, and so does modes.sh, whose variables, like _tput_busy, outlast loading the helpers again.

_tput_key='' _tput_program='' _tput_beside='' _tput_busy=${_tput_busy:+_when_busy} _tput_locale=${_tput_locale-}
_tput_file='' _tput_pieces='' _tput_held='' _tput_newline='' _tput_warned='' _tput_self='' _tput_guessing='' _tput_key_way='' # not portable
_tput_modes=${_tput_modes-} _tput_saved=${_tput_saved-} _tput_cooked=${_tput_cooked-} _tput_scopes=${_tput_scopes-}
_tput_window='' _tput_looked=0 _tput_unread=''

# Through `command`, an eval that fails on a read-only variable does not end the shell. But in zsh that word skips
# builtins, and in bash 3 it makes set -e apply even before an ||.
case $_tput_shell${BASH_VERSION-} in zsh* | bash3*) _tput_builtin=builtin _tput_shields='' ;; *) _tput_shields=1 ;; esac

# Defines the function $1 as tput_run. tput_shadow's is a second copy, since in zsh one more call for each capability
# makes a whole script 5% slower. A child shell that inherits that function has no _tput_key, and runs the command.
_tput_define_runner() {
  \eval "$1"'() {
    \local _tput_called_as='"$1"' _tput_out= _tput_end="${_tput_newline-}" # not portable
    case ${_tput_key+loaded} in loaded)
      "_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" || # not portable
      "_tput_call${_tput_busy-}" tput_run "$@" ;;
      *) \command tput "$@" ;;
    esac || \return "$?"
  }'
}
_tput_define_runner tput_run

tput_var() {
  \local _tput_name="${1-}" _tput_out='' _tput_end='' # not portable
  \shift "$(($# > 0))" # not portable
  if "_tput_usual${_tput_busy-}" "$@" && _tput_can_assign "$_tput_name" "$_tput_out"; then # not portable
    ${_tput_shields:+"command"} eval "$_tput_name=\$_tput_out" && \return 0 || \return "$?" # not portable
  fi # not portable
  \set -- "$_tput_name" "$@" # not portable
  "_tput_call${_tput_busy-}" tput_var "$@" || \return "$?"
}

tput_prompt() { "_tput_call${_tput_busy-}" tput_prompt "$@" || \return "$?"; }
tput_has() { "_tput_call${_tput_busy-}" tput_has "$@" || \return "$?"; }
tput_print() { "_tput_call${_tput_busy-}" tput_print "$@" || \return "$?"; }
tput_style() { "_tput_call${_tput_busy-}" tput_style "$@" || \return "$?"; }
tput_enter() { "_tput_call${_tput_busy-}" tput_enter "$@" || \return "$?"; }
# shellcheck disable=SC2317 # The portable file keeps this one.
tput_key() { "_tput_call${_tput_busy-}" tput_key "$@" || \return "$?"; }
tput_leave() { "_tput_call${_tput_busy-}" tput_leave || \:; }
_tput_open_scope() { "_tput_call${_tput_busy-}" _tput_open_scope "$@" || \return "$?"; }
_tput_close_scope() { "_tput_call${_tput_busy-}" _tput_close_scope "$@" || \return "$?"; }

# Where key-shortcut.sh can be loaded, it has a shorter way.
tput_key() { "_tput_call${_tput_busy:-${_tput_key_way-}}" tput_key "$@" || \return "$?"; } # not portable

tput_shadow() {
  # An alias would both garble the definition and hide the function.
  \unalias tput 2>/dev/null || \:
  _tput_privately _tput_define_runner tput
  # What a subshell loads is lost when it ends, and such scripts say $(tput cols) again and again.
  _tput_using size \: || \: # not portable
}

_tput_say_not_loaded() {
  \command printf '%s\n' 'tput: this shell has the helpers without their variables; source the file here too' >&2
  \return 127
}

# Until a main file replaces this, no call is a usual one.
_tput_usual() { \return 1; } # not portable

# Whether $1 names a variable of the caller's, and the value $2 holds nothing that an integer variable would run.
_tput_can_assign() {
  case $1 in '' | [0123456789]* | *[!_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]* | _tput_*) \return 1 ;; esac
  case $2 in *[\$\`]*) \return 1 ;; esac # not portable
}

# Runs "$@" without set -a, and without set -e, which dash would apply inside a damaged cache file even before an ||.
_tput_privately() {
  \local _tput_options="$-" _tput_result=0
  \set +ae
  "$@" || _tput_result=$?
  case $_tput_options in *a*) \set -a ;; esac
  # Under bash's nocasematch, a `case` would take -E for -e.
  [ "${_tput_options#*e}" = "$_tput_options" ] || \set -e
  \return "$_tput_result"
}
