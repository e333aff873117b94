# shellcheck shell=bash disable=SC2034,SC2154
# For zsh alone. It runs a trap even in the middle of matching a pattern, and crashes if the trap then compiles another.
# So a helper that interrupts a helper works in a subshell, and uses no pattern outside it. While a helper may be
# matching one, its local _tput_busy names the function for that.

# Takes a helper's name and its arguments. Prints whether it set a variable, its status in three digits, and the value.
_tput_call_and_tell() {
  \local _tput_busy='' _tput_result=0
  case $1 in tput_var | tput_prompt) _tput_assign "${2-}" '' || { \builtin printf 0002x && \return 0; } ;; esac
  _tput_call "$@" >&3 3>&- || _tput_result=$?
  case $1 in
    tput_var | tput_prompt) \eval '\builtin printf "1%03d%sx" "$_tput_result" "${(P)2}"' ;;
    *) \builtin printf 0%03dx "$_tput_result" ;;
  esac
}

_tput_call_apart() {
  \local _tput_told=''
  { _tput_told=$(_tput_call_and_tell "$@"); } 3>&1
  if ((${_tput_told:0:1})); then \eval "$2=\${_tput_told:4:-1}"; fi
  \return "$((10#${_tput_told:1:3}))"
}

_tput_when_busy=_tput_call_apart
