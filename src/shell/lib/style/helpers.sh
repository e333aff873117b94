# The helpers for styles. Each one's work is in _tput_do_NAME.

tput_print() { "_tput_call${_tput_busy-}" tput_print "$@" || return "$?"; }
tput_style() { "_tput_call${_tput_busy-}" tput_style "$@" || return "$?"; }
