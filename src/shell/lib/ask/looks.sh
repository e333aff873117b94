# The few styles and signs of questions and steps, and whether those may redraw at all.

# Sets _tput_strong, _tput_faint, _tput_accent, _tput_good and _tput_bad to what starts each look on
# an ANSI terminal, unless styles are off. The accent is magenta, which can be read on a light
# background as on a dark one.
_tput_find_looks() {
  _tput_strong='' _tput_faint='' _tput_accent='' _tput_good='' _tput_bad=''
  _tput_colour_choice
  if _tput_same "$_tput_value" off; then return 0; fi
  if _tput_has_style bold; then _tput_strong="${_tput_esc}[1m"; fi
  if _tput_has_style dim; then _tput_faint="${_tput_esc}[2m"; fi
  if _tput_none "${NO_COLOR-}" && _tput_has_style setaf; then
    _tput_accent="${_tput_esc}[35m" _tput_good="${_tput_esc}[32m" _tput_bad="${_tput_esc}[31m"
  fi
}

# _tput_paint LOOK TEXT
# Sets _tput_value to TEXT in that look.
_tput_paint() { _tput_value="$1$2${1:+${_tput_esc}[m}"; }

# Whether signs need not be ASCII. The Linux console's fonts have few others.
_tput_has_signs() {
  case $_tput_term in linux*) return 1 ;; esac
  _tput_is_utf8
}

# Whether what is on the screen may be drawn over. A screen reader can follow only added lines.
_tput_can_redraw() { ! _tput_is_switched_on "${ACCESSIBLE-}" && _tput_is_ansi; }

_tput_is_in_ci() { _tput_is_switched_on "${CI-}"; }
_tput_is_switched_on() { _tput_some "$1" && ! _tput_means_zero "$1"; }
