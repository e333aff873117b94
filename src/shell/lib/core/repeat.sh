# _tput_repeat TEXT COUNT
# Sets _tput_value to COUNT copies of TEXT. Doubling it takes a few turns, where adding takes COUNT.
_tput_repeat() {
  local _tput_copies="$1" _tput_count="$2"
  _tput_value=''
  while :; do
    case $_tput_count in
      0 | -*) return 0 ;;
      *[13579]) _tput_value=$_tput_value$_tput_copies ;;
    esac
    _tput_copies=$_tput_copies$_tput_copies _tput_count=$((_tput_count / 2))
  done
}
