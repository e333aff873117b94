# What a helper does when a trap calls it in the middle of another.

# _tput_call_when_busy HELPER ARGUMENT...
_tput_call_when_busy() {
  "$_tput_on_interrupt"
  case $_tput_shell in
    zsh) _tput_call_apart "$@" ;;
    *) _tput_call "$@" ;;
  esac
}

# zsh has one buffer for compiling patterns, so there the helper works in a subshell. That prints
# each assignment that it makes on descriptor 5, to be repeated here.
_tput_call_apart() {
  local _tput_told='' _tput_result=0
  {
    _tput_told=`{ _tput_call_telling "$@"; } 5>&1 >&6 6>&-`
  } 6>&1 || _tput_result=$?

  # The flag (0) splits at each NUL. One more assignment keeps the last word from being empty.
  _tput_told=${_tput_told}_tput_told=
  _tput_privately eval 'typeset -g "${(@0)_tput_told}"'
  return "$_tput_result"
}

# _tput_call, with _tput_assign reporting each assignment through _tput_tell_parent.
_tput_call_telling() {
  local _tput_telling=yes
  _tput_call "$@"
}

# _tput_tell_parent NAME VALUE
_tput_tell_parent() { builtin printf '%s=%s\0' "$1" "$2" >&5; }
