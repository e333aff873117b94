# The helpers that ask and draw where the cursor is. Each one's work is in _tput_do_NAME.

tput_confirm() { "_tput_call${_tput_busy-}" tput_confirm "$@" || return "$?"; }
tput_choose() { "_tput_call${_tput_busy-}" tput_choose "$@" || return "$?"; }
tput_draw() { "_tput_call${_tput_busy-}" tput_draw "$@" || return "$?"; }
