# tput_run, tput_var, tput_prompt and tput_has. A command line's result is in:
#   _tput_out      its bytes
#   _tput_end      the newline after a final number, which a variable does not get
#   _tput_status   its exit status

# A failed write is left to the other tput too, which has the status and the message for it.
_tput_do_run() {
  local _tput_end='' _tput_status=0
  if _tput_answer "$@" && _tput_write "$_tput_out" 2>/dev/null; then
    return "$_tput_status"
  fi
  _tput_had_its_code && _tput_hand_over "$@"
}

_tput_do_var() { _tput_store_result : "$@"; }
_tput_do_prompt() { _tput_store_result _tput_mark_invisible "$@"; }

# _tput_store_result FILTER NAME ARGUMENT...
# Sets NAME to the bytes of a command line, after the function FILTER has worked on _tput_out.
_tput_store_result() {
  local _tput_filter="$1" _tput_target="${2-}" _tput_end='' _tput_status=0
  _tput_check_name "$_tput_target" || return 2
  shift 2

  if ! _tput_answer "$@"; then
    _tput_had_its_code || return 1
    _tput_hand_over_captured "$@"
  fi
  _tput_out=${_tput_out%"$_tput_end"}
  "$_tput_filter"
  _tput_store "$_tput_target" "$_tput_out" || return "$?"
  return "$_tput_status"
}

_tput_do_has() {
  local _tput_capability=''
  for _tput_capability in "$@"; do
    _tput_has_capability "$_tput_capability" || return 1
  done
  _tput_holds "$#"
}
