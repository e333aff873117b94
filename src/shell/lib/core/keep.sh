# _tput_keep NAME VALUE
# Sets one of the helpers' own variables, which lasts between calls.
_tput_keep() { _tput_privately _tput_assign "$1" "$2"; }
