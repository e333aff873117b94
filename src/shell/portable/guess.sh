# This file has nowhere to send text that is not common, so it guesses at its width.

_tput_may_guess() { return 0; }
_tput_can_measure() { return 0; }
