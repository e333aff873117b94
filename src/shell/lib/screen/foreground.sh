# Whether the terminal is this job's.

# Whether another job has the terminal.
_tput_in_background() {
  _tput_read_groups
  local _tput_own_group="${_tput_value% *}" _tput_foreground="${_tput_value#* }"
  case $_tput_foreground in '' | 0 | -1 | "$_tput_own_group") return 1 ;; esac
}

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
