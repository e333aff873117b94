# The helpers for interactive scripts. Each one's work is in _tput_do_NAME.

tput_enter() { "_tput_call${_tput_busy-}" tput_enter "$@" || return "$?"; }
tput_leave() { "_tput_call${_tput_busy-}" tput_leave || :; }
tput_key() { "_tput_call${_tput_busy-}" tput_key "$@" || return "$?"; }

# The two halves of tput_with and tput_without.
_tput_open_scope() { "_tput_call${_tput_busy-}" _tput_open_scope "$@" || return "$?"; }
_tput_close_scope() { "_tput_call${_tput_busy-}" _tput_close_scope "$@" || return "$?"; }
