# Sets _tput_value to the short word $1 in lower case.
_tput_lower_case() {
  local _tput_pair='' _tput_upper=''
  _tput_value=$1
  case $1 in *[[:upper:]]*) ;; *) return 0 ;; esac
  for _tput_pair in Aa Bb Cc Dd Ee Ff Gg Hh Ii Jj Kk Ll Mm Nn Oo Pp Qq Rr Ss Tt Uu Vv Ww Xx Yy Zz
  do
    _tput_upper=${_tput_pair%?}
    while :; do
      case $_tput_value in *"$_tput_upper"*) ;; *) break ;; esac
      _tput_value=${_tput_value%%"$_tput_upper"*}${_tput_pair#?}${_tput_value#*"$_tput_upper"}
    done
  done
}
