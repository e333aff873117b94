# How a command line is answered: by the compiled code, or else by this project's executable, or
# else as well as can be without that.

# _tput_answer ARGUMENT...
# Sets _tput_out, _tput_end and _tput_status. Fails if only the executable can answer.
_tput_answer() {
  # A prompt's calls have not been through a shortcut, and are most often usual ones.
  case $_tput_helper in tput_prompt) _tput_usual "$@" && return 0 ;; esac
  _tput_using general _tput_run_on_entry "$@"
}

_tput_has_capability() { _tput_using general _tput_entry_has "$1"; }

# Prints a command line's result, and gives its status.
_tput_hand_over() {
  if _tput_find_program; then
    _tput_execute "$@" && return 0
    local _tput_result="$?"
    _tput_had_no_engine "$_tput_result" || return "$_tput_result"
  fi

  if _tput_same "${_tput_called_as-}" tput; then
    command tput "$@"
  else
    _tput_do_without "$@"
    _tput_write "$_tput_out"
    return "$_tput_status"
  fi
}

# Sets a command line's result, as _tput_answer does.
_tput_hand_over_captured() {
  if _tput_find_program; then
    _tput_ask _tput_execute --for-variable "$@"
    local _tput_result="$?"
    if ! _tput_had_no_engine "$_tput_result"; then
      _tput_status=$_tput_result _tput_out=$_tput_value _tput_end=''
      return 0
    fi
  fi
  _tput_do_without "$@"
}

# Whether the executable's status $1 means that it could not start its engine, as for lack of Bun.
_tput_had_no_engine() { _tput_same "$1" 127 && ! _tput_execute -V >/dev/null 2>&1 </dev/null; }

# Sets the result of a command line that needs the missing executable. Text gets a guess at its
# width, and with -q so does a size. An unknown name keeps its status.
_tput_do_without() {
  local _tput_guessing=yes _tput_failure="$((_tput_status == 4 ? 4 : 127))"
  _tput_answer "$@" && return 0

  _tput_out='' _tput_end=$_tput_newline _tput_status=0
  case ${1-} in
    -q | --quiet) _tput_do_quietly_without "$@" ;;
    *)
      _tput_using fit _tput_add_text_alone "$@" && return 0
      _tput_out='' _tput_status=$_tput_failure
      _tput_report_no_program
      ;;
  esac
}

_tput_do_quietly_without() {
  case ${2-} in
    cols) _tput_out=80$_tput_end ;;
    lines) _tput_out=24$_tput_end ;;
    colors) _tput_out=-1$_tput_end ;;
    *) _tput_using fit _tput_add_text_alone "$@" ;;
  esac
}

# Only the first call that needs the executable says so.
_tput_report_no_program() {
  _tput_none "$_tput_warned" || return 0
  if [ -x "$_tput_program" ]; then
    _tput_complain "bun-tput's engine cannot start; the package needs a bun that runs on PATH"
  else
    _tput_complain "cannot find bun-tput's executable; put its directory on PATH"
  fi
  _tput_keep _tput_warned yes
}
