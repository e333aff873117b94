# The work of tput_draw is in _tput_do_draw.
tput_draw() { "_tput_call${_tput_busy-}" tput_draw "$@" || return "$?"; }
