# Whether this job must leave the terminal alone. Under sudo a job only seems to be in the
# background, and gets the terminal by being stopped for it.
_tput_is_away() { _tput_none "${SUDO_COMMAND-}" && _tput_in_background; }
