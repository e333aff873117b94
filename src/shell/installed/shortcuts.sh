# A fast path. These replace some of lib's helpers with ones that first try _tput_usual, which
# compile/usual.ts writes. As with _tput_call, a helper that has interrupted another runs the
# function whose name ends in _when_busy.

# Until a main file replaces this, no call is a usual one.
_tput_usual() { return 1; }

# The usual calls load no other terminal's code, so only zsh needs a subshell for them.
case $_tput_shell in
  zsh) _tput_usual_when_busy() { return 1; } ;;
  *) _tput_usual_when_busy() { _tput_usual "$@"; } ;;
esac

tput_run() {
  local _tput_out='' _tput_end="${_tput_newline-}"
  case ${_tput_key+loaded} in
    loaded)
      "_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" && return 0
      "_tput_call$_tput_busy" tput_run "$@"
      ;;
    *) command tput "$@" ;;
  esac || return "$?"
}

# This repeats tput_run, since in zsh one more call for each capability makes a script 5% slower.
_tput_define_tput() {
  tput() {
    local _tput_called_as=tput _tput_out='' _tput_end="${_tput_newline-}"
    case ${_tput_key+loaded} in
      loaded)
        "_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" && return 0
        "_tput_call$_tput_busy" tput_run "$@"
        ;;
      *) command tput "$@" ;;
    esac || return "$?"
  }
  # What a subshell loads is lost when it ends, and such scripts say $(tput cols) again and again.
  local _tput_inexact='' _tput_lost=''
  _tput_using size : || :
}

tput_var() {
  local _tput_name="${1-}" _tput_out='' _tput_end=''
  shift "$(($# > 0))"
  if "_tput_usual${_tput_busy-}" "$@" && _tput_is_name "$_tput_name"; then
    # _tput_store and _tput_assign have the reasons for these two tests.
    case $_tput_builtin:$_tput_out in
      *[\$\`]*) ;;
      command:*) command eval "$_tput_name=\$_tput_out" && return 0 || return "$?" ;;
      *) eval "$_tput_name=\$_tput_out" && return 0 || return "$?" ;;
    esac
  fi
  "_tput_call${_tput_busy-}" tput_var "$_tput_name" "$@" || return "$?"
}

# key-shortcut.sh sets _tput_key_way once it is loaded, and each main file clears that.
_tput_key_way=''
tput_key() { "_tput_call${_tput_busy:-${_tput_key_way-}}" tput_key "$@" || return "$?"; }
