# A terminal's entry may have keys of its own, which start with the bytes in _tput_own_starts. This
# file knows only the usual ones, so any other sequence stays `unknown`.
_tput_own_starts=''
_tput_name_own_key() { return 1; }
_tput_name_rare_key() { return 0; }
