# Starting, awaiting and ending the processes around a step.

# _tput_signal NAME PROCESS...
_tput_signal() { "$_tput_builtin" kill -s "$@" 2>/dev/null; }
_tput_is_running() { _tput_signal 0 "$1"; }

# The shell's own `wait`, which a trap ends early. After `builtin`, bash 3 would let no trap do so.
_tput_wait() {
  case $_tput_shell in zsh) builtin wait "$1" ;; *) command wait "$1" ;; esac
}

# Waits for the child $1. Its status is no use, since in bash a trap can lose that.
_tput_await_child() {
  while _tput_is_running "$1"; do _tput_wait "$1"; done 2>/dev/null
  return 0
}

# Ends the child $1. Fails if it had ended already.
_tput_end_child() { _tput_signal KILL "$1" && _tput_await_child "$1"; }

# _tput_become_deaf PROGRAM ARGUMENT...
# Replaces a subshell with PROGRAM, which the signals that end a step then leave running.
_tput_become_deaf() {
  trap '' HUP INT QUIT TERM TSTP
  # In zsh, exec would run the host's function of that name.
  unset -f "$1" 2>/dev/null
  exec "$@"
}

# _tput_wait_while MILLISECONDS COMMAND...
# Waits for as long as COMMAND succeeds, up to about that time. The first looks come quickly.
_tput_wait_while() {
  local _tput_left="$1" _tput_gap=1
  shift
  while _tput_holds "$((_tput_left > 0))" && "$@"; do
    _tput_value=$((1000 + _tput_gap))
    _tput_run_tool sleep "0.${_tput_value#1}"
    _tput_left=$((_tput_left - _tput_gap)) _tput_gap=$((_tput_gap < 50 ? _tput_gap * 2 : 64))
  done
}

# Sends TERM to the process $1 and all that descend from it.
_tput_end_family() {
  local _tput_unasked="$1 " _tput_process=''
  set --
  while _tput_some "$_tput_unasked"; do
    _tput_process=${_tput_unasked%% *}
    set -- "$@" "$_tput_process"
    _tput_capture /bin/sh -c 'echo $(pgrep -P $0 || cat /proc/$0/task/*/children)' "$_tput_process"
    _tput_unasked=${_tput_unasked#* }${_tput_value:+$_tput_value }
  done
  _tput_signal TERM "$@"
}

# Lets go of the working directory, and of descriptors from 10 up, such as a script's lock. dash
# cannot open those, and bash 3 and busybox cannot close one that a variable names.
_tput_let_go() {
  local _tput_path='' _tput_number=''
  case $_tput_shell in zsh) builtin cd -q / || : ;; *) command cd / || : ;; esac
  set +f
  for _tput_path in /dev/fd/??*; do
    [ -e "$_tput_path" ] || continue
    _tput_number=${_tput_path##*/}
    case $_tput_shell${BASH_VERSION-} in
      zsh*) unsetopt ignore_braces && eval 'builtin true {_tput_number}>&-' ;;
      bash4.[1-9]* | bash[5-9]*) eval 'exec {_tput_number}>&-' ;;
    esac
  done
}
