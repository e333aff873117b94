# Takes over the modes that the helpers of version 0.3 had entered when today's replaced them. Their word in _tput_screen
# is WINDOW/MODES/NUMBERS, and only the engine can set the line's modes from those numbers. Sets _tput_screen.

_tput_adopt_old_screen() {
  \local _tput_old="$_tput_screen" _tput_names="${_tput_screen#*/}" _tput_on_already=' '
  _tput_keep _tput_screen ''
  case $_tput_old in *[0-9]) ;; *) \return 0 ;; esac
  _tput_find_program && _tput_execute --screen -- leave "${_tput_old%%/*}//${_tput_old##*/}"
  _tput_each_mode _tput_adopt_mode
  _tput_at_tty _tput_switch_on '' '' && _tput_keep _tput_modes "$_tput_on_already"
  case ,$_tput_names in *,keys[,/]*) _tput_at_tty _tput_switch_on keys '' ;; esac
}

_tput_adopt_mode() { case $#,$_tput_names in 3*,"$1"[,/]*) _tput_on_already="$_tput_on_already $1 " ;; esac }
