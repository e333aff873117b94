# What each helper does once the terminal's code is loaded. Each _tput_serve_ function sets _tput_status. If it finds
# that a piece of the code is lost, it fails instead, having done nothing, and call.sh tries again.
# Reads _tput_lost and _tput_called_as. Sets _tput_status and _tput_warned.

# Takes a helper's name and its arguments.
# shellcheck disable=SC3044
_tput_serve() {
  \local _tput_helper="$1" _tput_out='' _tput_end='' _tput_value='' _tput_ignored_case='' _tput_result=0
  \shift
  _tput_status=0
  # Cs and cs are different capabilities.
  case $_tput_shell in bash) \shopt -q nocasematch && \shopt -u nocasematch && _tput_ignored_case=1 ;; esac
  "_tput_serve_${_tput_helper#tput_}" "$@" || _tput_result=1
  [ -z "$_tput_ignored_case" ] || \shopt -s nocasematch
  \return "$_tput_result"
}

# Takes a command line, and sets _tput_out and _tput_status. Fails if only the executable can answer. If the output ends
# with a number, _tput_end is what follows that.
_tput_answer() {
  _tput_out='' _tput_status=0
  _tput_usual "$@" || _tput_with general _tput_run_commands "$@"
}

# A failed write is left to the executable, which has the status and the message for it.
_tput_serve_run() {
  _tput_end=$_tput_newline
  _tput_answer "$@" && "$_tput_builtin" printf %s "$_tput_out" 2>/dev/null && \return 0
  [ -z "$_tput_lost" ] || \return 1
  if _tput_find_program; then
    _tput_execute "$@"
  elif [ "${_tput_called_as-}" = tput ]; then
    \command tput "$@"
  else
    _tput_do_without "$@" && "$_tput_builtin" printf "${_tput_out:+%s\\n}" "$_tput_out"
  fi
  _tput_status=$?
}

_tput_serve_var() {
  _tput_check_name "${1-}" || \return 0
  _tput_collect "$@" && _tput_store "$1" "$_tput_out"
}

_tput_serve_prompt() {
  _tput_check_name "${1-}" || \return 0
  _tput_collect "$@" && _tput_mark_invisible && _tput_store "$1" "$_tput_out"
}

_tput_serve_has() {
  \local _tput_row='' _tput_quiet=''
  [ "$#" != 0 ] || _tput_status=1
  for _tput_value in "$@"; do
    _tput_with general _tput_find_row "$_tput_value" || _tput_row=''
    case $_tput_row in [spxy]* | [nwh][!-]* | c?* | [tu]1) ;; *) _tput_status=1 ;; esac
  done
  [ -z "$_tput_lost" ]
}

# Takes NAME and a command line, and sets _tput_out and _tput_status.
_tput_collect() {
  \shift
  if _tput_answer "$@"; then
    _tput_out=${_tput_out%"$_tput_end"}
  elif [ -n "$_tput_lost" ]; then
    \return 1
  elif _tput_find_program; then
    _tput_ask_program --for-variable "$@"
  else
    _tput_do_without "$@" && _tput_status=0 || _tput_status=$?
  fi
}

# Takes a command line that needs the missing executable. With -q it succeeds, and sets _tput_out to a guess. Otherwise
# the first such call says what is wrong, and an unknown name keeps its status.
_tput_do_without() {
  case ${2-} in cols) _tput_out=80 ;; lines) _tput_out=24 ;; colors) _tput_out=-1 ;; *) _tput_out='' ;; esac
  case ${1-} in -q | --quiet) \return 0 ;; esac
  _tput_out=''
  [ -n "$_tput_warned" ] || _tput_complain "cannot find bun-tput's executable; put its directory on PATH"
  _tput_privately \eval _tput_warned=1
  \return "$((_tput_status == 4 ? 4 : 127))"
}

# Takes a message and a hint. Each byte of the message that could act on a terminal is shown as a question mark.
_tput_complain() {
  [ "${LC_ALL-}" = C ] || \local LC_ALL=C
  \local _tput_rest="$1" _tput_shown=''
  while case $_tput_rest in *[![:print:]]*) ;; *) \break ;; esac do
    _tput_shown="$_tput_shown${_tput_rest%%[![:print:]]*}?" _tput_rest=${_tput_rest#*[![:print:]]}
  done
  \shift
  "$_tput_builtin" printf '%s\n' "tput: $_tput_shown$_tput_rest" "$@" >&2 || \:
}
