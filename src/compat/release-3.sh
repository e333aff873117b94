# Takes over the modes that the helpers of version 0.3 had entered when today's replaced them. Their
# word in _tput_screen is WINDOW/MODES/NUMBERS, with commas between the MODES.

_tput_adopt_old_screen() {
  local _tput_old="$_tput_screen" _tput_on_already=' '
  local _tput_old_modes="${_tput_old#*/}"
  _tput_old_modes=",${_tput_old_modes%%/*},"
  _tput_keep _tput_screen ''
  _tput_keep _tput_handover ''
  case $_tput_old in *[0123456789]) ;; *) return 0 ;; esac

  # Only the engine can put the line's settings back from those numbers.
  _tput_find_program && _tput_execute --screen -- leave "${_tput_old%%/*}//${_tput_old##*/}"

  _tput_each_word _tput_adopt_mode "$_tput_mode_names "
  _tput_at_tty _tput_switch_on '' '' && _tput_keep _tput_modes "$_tput_on_already"
  case $_tput_old_modes in *,keys,*) _tput_at_tty _tput_switch_on keys '' ;; esac
}

# A mode that has bytes of its own is still on, and need not be started again.
_tput_adopt_mode() {
  _tput_mode_capabilities "$1" || return 0
  case $_tput_old_modes in *,"$1",*) _tput_on_already="$_tput_on_already $1 " ;; esac
}
