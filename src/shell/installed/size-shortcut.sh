# A fast path, which _tput_usual takes for cols or lines as the last command.

# _tput_usual_size VARIABLE SETTING DEFAULT
_tput_usual_size() {
  # A trace could land in a captured result, and only _tput_call turns it off.
  case $- in *x*) return 1 ;; esac
  local _tput_value=''
  _tput_find_size "$@" && _tput_out=$_tput_out$_tput_value$_tput_end
}
