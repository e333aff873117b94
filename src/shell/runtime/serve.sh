# The helpers themselves, for every call that the usual arms do not answer.

# Takes a helper's name and its arguments. Sets _tput_served to the status, unless a piece of the code had gone.
_tput_serve() {
  # Cs and cs are different capabilities.
  # shellcheck disable=SC3044
  case $_tput_shell in bash) \shopt -q nocasematch && _tput_serve_minding_case "$@" && \return 0 ;; esac
  \local _tput_helper="$1" _tput_status=0 _tput_out='' _tput_end='' _tput_value=''
  \shift
  if "_tput_serve_${_tput_helper#*_}" "$@"; then _tput_served=$_tput_status; fi
}

# shellcheck disable=SC3044
_tput_serve_minding_case() {
  \shopt -u nocasematch
  _tput_serve "$@"
  \shopt -s nocasematch
}

# Each of these sets _tput_status, or fails having done nothing.

_tput_serve_run() {
  _tput_write "$@" || _tput_hand_over "$@"
}

_tput_serve_tput() {
  # After a change of terminal, the function is still the last one's.
  case $_tput_shadow_id in "$_tput_id") ;; *) _tput_serve_shadow ;; esac
  _tput_write "$@" || _tput_hand_over "$@"
}

_tput_serve_shadow() {
  _tput_privately "_tput_${_tput_id}_shadow"
}

_tput_serve_var() {
  case $_tput_var_id in "$_tput_id") ;; *) _tput_privately "_tput_${_tput_id}_variable" ;; esac
  _tput_collect "$@" && _tput_store "$1" || _tput_status=$?
}

_tput_serve_prompt() {
  _tput_collect "$@" || { _tput_status=$? && \return 0; }
  _tput_mark_invisible && { _tput_store "$1" || _tput_status=$?; }
}

_tput_serve_has() {
  \local _tput_word='' _tput_row='' _tput_quiet=''
  for _tput_word in "${1-}" "$@"; do
    "_tput_${_tput_id}_row" "$_tput_word" || _tput_row=''
    case $_tput_row in [spxy]* | [nwh][!-]* | c?* | [tu]1) ;; *) _tput_status=1 ;; esac
  done
  [ -z "$_tput_stale" ]
}

# Has the executable make the call. Without one, an unknown name keeps its status.
_tput_hand_over() {
  if _tput_find_program; then
    _tput_status=0
    _tput_execute "$@" || _tput_status=$?
  elif [ "$_tput_helper" = tput ]; then
    _tput_status=0
    \command tput "$@" || _tput_status=$?
  else
    _tput_report_missing "$@" || [ "$_tput_status" = 4 ] || _tput_status=127
  fi
}

# The x keeps a final newline.
_tput_execute_for_variable() {
  _tput_execute --for-variable "$@" 2>&4 4>&- || _tput_status=$?
  "$_tput_builtin" printf x%s "$_tput_status"
}

# Takes NAME ARGS..., and sets _tput_out and _tput_status.
_tput_collect() {
  case ${1-} in '' | [0-9]* | *[!A-Za-z0-9_]* | _tput_*) _tput_assign '' '' || \return "$?" ;; esac
  \shift
  if "_tput_${_tput_id}_usual" "$@" || _tput_run_commands "$@"; then
    _tput_out=${_tput_out%"$_tput_end"}
  elif _tput_find_program; then
    _tput_status=0
    # A variable cannot hold NUL, and bash would warn of that.
    _tput_capture _tput_execute_for_variable "$@" 4>&2 2>/dev/null || \return "$?"
    _tput_status=${_tput_value##*x} _tput_out=${_tput_value%x*}
  else
    _tput_out=''
    _tput_hand_over "$@"
  fi
}

# Assigning to an integer variable evaluates the value, which can run a command that it holds.
_tput_store() {
  case $_tput_out in *[\$\`]*)
    _tput_assign "$1" 0+0 || \return "$?"
    \eval "_tput_value=\$$1"
    if [ "$_tput_value" != 0+0 ]; then
      "$_tput_builtin" printf '%s\n' "tput: $1 is an integer variable, and the result is not a number" >&2
      \return 2
    fi
    ;;
  esac
  _tput_assign "$1" "$_tput_out"
}
