# The options of tput_input and tput_choose.

# _tput_read_options FUNCTION ARGUMENT...
# Gives FUNCTION the value of each --default, and sets a variable for each other option. Counts
# in _tput_option_count the ARGUMENTs that those take up. Fails, and says why, for an unknown one.
# There may be thousands, and in zsh a `shift` for each would cost the square of that.
_tput_read_options() {
  local _tput_on_default="$1" _tput_word='' _tput_expected="$_tput_helper"
  shift
  for _tput_word in "$@"; do
    case $_tput_expected:$_tput_word in
      value:*) "$_tput_on_default" "$_tput_word"; _tput_expected=$_tput_helper ;;
      "$_tput_helper":--default) _tput_expected=value ;;
      "$_tput_helper":--default=*) "$_tput_on_default" "${_tput_word#*=}" ;;
      tput_input:--secret) _tput_secret=yes ;;
      tput_choose:--many) _tput_many=yes ;;
      tput_choose:--lines) _tput_by_lines=yes ;;
      "$_tput_helper":--) _tput_option_count=$((_tput_option_count + 1)) && return 0 ;;
      "$_tput_helper":-*)
        _tput_refuse "$_tput_helper has no option '${_tput_word%%=*}'"
        return 2
        ;;
      *) return 0 ;;
    esac
    _tput_option_count=$((_tput_option_count + 1))
  done
}

_tput_note_default() { _tput_default=$1 _tput_has_default=yes; }
