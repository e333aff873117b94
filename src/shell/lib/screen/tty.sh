# Finding the terminal, and waiting until it is this job's.

# _tput_at_tty COMMAND...
# Runs COMMAND with the terminal on standard input. Fails if there is none.
_tput_at_tty() {
  local _tput_stream=''
  if _tput_find_stream; then _tput_stream=$_tput_value; fi

  # A stream may be open one way only, so the terminal is opened afresh where that is allowed. After
  # su it is not, but /dev/tty is the same terminal.
  if _tput_some "$_tput_stream" && _tput_can_open /dev/fd/0 <&"$_tput_stream"; then
    "$@" <>"/dev/fd/$_tput_stream"
  elif _tput_can_open /dev/tty; then
    "$@" <>/dev/tty
  else
    _tput_some "$_tput_stream" && "$@" <&"$_tput_stream"
  fi
}

# Whether $1 opens as a terminal. Without the inner braces, FreeBSD's sh would end if it does not.
_tput_can_open() { { { _tput_is_tty 0; } <>"$1"; } 2>/dev/null; }

# Whether another job has the terminal.
_tput_in_background() {
  _tput_read_groups
  local _tput_own_group="${_tput_value% *}" _tput_foreground="${_tput_value#* }"
  case $_tput_foreground in '' | 0 | -1 | "$_tput_own_group") return 1 ;; esac
}

# Whether this job must leave the terminal alone. Under sudo a job only seems to be in the
# background, and gets the terminal by being stopped for it.
_tput_is_away() { _tput_none "${SUDO_COMMAND-}" && _tput_in_background; }

# Sets _tput_value to this process's group and the terminal's foreground group. Only Linux can tell
# those without a process.
_tput_read_groups() {
  if ! _tput_read_file /proc/self/stat; then
    _tput_capture /bin/sh -c 'set -- $(ps -o pgid= -o tpgid= -p $$); echo "$*"' 2>/dev/null
    return 0
  fi

  # The program's name may hold anything, and ends at the last parenthesis. After it come the state,
  # the parent, the group, the session, the terminal and its foreground group.
  local _tput_fields="$_tput_value" _tput_group='' _tput_foreground=''
  while :; do
    case $_tput_fields in *') '*) _tput_fields=${_tput_fields#*') '} ;; *) break ;; esac
  done
  _tput_group=${_tput_fields#* * }
  _tput_foreground=${_tput_group#* * * }
  _tput_value="${_tput_group%% *} ${_tput_foreground%% *}"
}

# Stops the job until it is in the foreground, since until then the line's settings are those of the
# user's line editor. In a pipeline, that is also what makes sudo hand the terminal over. A job that
# cannot be stopped must not try for ever.
_tput_await_foreground() {
  local _tput_attempt=0
  for _tput_attempt in 1 2 3 4 5 6 7 8 9; do
    _tput_in_background || return 0
    "$_tput_builtin" kill -s TTOU 0
  done
}
