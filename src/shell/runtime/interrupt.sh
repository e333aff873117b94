# What a helper does when a trap calls it in the middle of another helper. It works in a subshell, since otherwise it
# could load another terminal's code over the code that the first one is running.
# Sets the variables that the helper sets, and in the subshell _tput_telling.

# The usual calls load no entry, and need no subshell. But zsh has one buffer for compiling patterns, so a trap that
# matches one spoils the pattern that it interrupts. That is also why helpers.sh picks these functions by name.
_tput_usual_when_busy() { \return 1; } # not portable
[ "$_tput_shell" = zsh ] || _tput_usual_when_busy() { _tput_usual "$@"; } # not portable

# Takes a helper's name and its arguments. assign.sh writes each assignment to descriptor 5, to be repeated here.
# shellcheck disable=SC2006 # streams.sh has the reason for backquotes.
_tput_call_when_busy() {
  \local _tput_told='' _tput_result=0
  # bash runs a trap inside the `read` of input.sh, and crashes if that times out before a $(...) in the trap. Another
  # `read` stops its clock. It would then wait for ever, so it is also given an end of file.
  case $_tput_shell${_tput_seconds-} in bash?*) _tput_is_tty 18 && \exec 18</dev/null && \command read -r -t 1 -u 18 ;; esac
  { _tput_told=`{ _tput_telling=1 && _tput_call "$@"; } 5>&1 >&6 6>&-`; } 6>&1 || _tput_result=$?
  _tput_privately \eval "$_tput_told"
  \return "$_tput_result"
}
