# The terminal's line: finding it, waiting until it is this job's, and saving and setting its modes through stty.
# All but the first function have the terminal on standard input. Sets _tput_value.

# Runs "$@" with the terminal on standard input, and fails if there is none. A stream may be open one way only, so the
# terminal is opened afresh where that is allowed. After su it is not, but /dev/tty is the same terminal.
_tput_at_tty() {
  \local _tput_stream=''
  if _tput_find_stream && { { _tput_is_tty 0; } <>/dev/fd/0; } <&"$_tput_stream" 2>/dev/null; then
    "$@" <>"/dev/fd/$_tput_stream"
  elif { { _tput_is_tty 0; } <>/dev/tty; } 2>/dev/null; then
    "$@" <>/dev/tty
  else
    _tput_find_stream && "$@" <&"$_tput_stream"
  fi
}

# Compares this process's group with the terminal's foreground. Only Linux can tell those without a process.
_tput_in_background() {
  \local _tput_line=''
  if { "$_tput_builtin" read -r _tput_line </proc/self/stat; } 2>/dev/null; then
    while case $_tput_line in *') '*) ;; *) \break ;; esac do _tput_line=${_tput_line#*') '}; done
    \set -- "${_tput_line#* * }" "${_tput_line#* * * * * }"
  else
    _tput_capture /bin/sh -c 'set -- $(ps -o pgid= -o tpgid= -p $$); echo "$*"' 2>/dev/null
    \set -- "$_tput_value" "${_tput_value#* }"
  fi
  case ${2%% *} in '' | 0 | -1 | "${1%% *}") \return 1 ;; esac
}

# Stops the job until it is in the foreground, since until then the modes are those of the user's line editor. In a
# pipeline, that is also what makes sudo hand the terminal over. A job that cannot be stopped must not try for ever.
_tput_await_foreground() {
  for _tput_value in 1 2 3 4 5 6 7 8 9; do
    _tput_in_background || \return 0
    "$_tput_builtin" kill -s TTOU 0
  done
}

# Sets _tput_value to the modes: what `stty -g` prints, and then by name those that the helpers change or go by. A
# control character is in lower case, as in a key's name.
_tput_save_line() { _tput_as_bytes _tput_list_line; }

# In a UTF-8 locale, or with ##, bash takes longer over these patterns than over all of the sttys.
_tput_list_line() {
  _tput_run_tool 'stty -g' || \return 1
  \local _tput_words="$_tput_value" _tput_name='' _tput_listed=''
  _tput_run_tool 'stty -a'
  _tput_listed=$_tput_value
  for _tput_name in isig icanon echo echonl iexten ixon; do
    case "$_tput_listed " in *-"$_tput_name"[[:space:]]*) _tput_name=-$_tput_name ;; esac
    _tput_words="$_tput_words $_tput_name"
  done
  for _tput_name in intr quit susp min time; do
    _tput_value=${_tput_listed%%[[:space:]]"$_tput_name = "*}
    _tput_value=${_tput_listed#"$_tput_value"} && _tput_value=${_tput_value%%;*} && _tput_value=${_tput_value#*= }
    case $_tput_value in '<undef>') _tput_value=undef ;; ^[!?]) _tput_lower_case "$_tput_value" ;; [0-9]*) ;; *) \continue ;; esac
    _tput_words="$_tput_words $_tput_name $_tput_value"
  done
  _tput_value=$_tput_words
}

# Takes settings, with min and time last, which an old uutils lacks.
_tput_set_line() { _tput_run_tool "stty $1" || _tput_run_tool "stty ${1% min *}"; }

# Takes what _tput_save_line gave. uutils's stty refuses its own -g output. In the background, modes that are not those
# of `keys` are the user's shell's by now.
_tput_restore_line() {
  if _tput_in_background; then
    _tput_run_tool 'stty -a'
    case $_tput_value in *-iexten*) ;; *) \return 0 ;; esac
  fi
  _tput_run_tool "stty ${1%% *}" || _tput_set_line "${1#* }"
}
