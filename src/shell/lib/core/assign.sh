# _tput_assign NAME VALUE
# Only a checked name is ever evaluated, and never a value.
_tput_assign() {
  # Through `command`, an eval that fails on a read-only variable does not end the shell.
  case $_tput_builtin in
    command) command eval "$1=\$2" ;;
    *) eval "$1=\$2" ;;
  esac || return "$?"

  # In the subshell of _tput_call_when_busy, the parent must hear of it.
  case ${_tput_telling-} in ?*) _tput_tell_parent "$1" "$2" ;; esac
}
