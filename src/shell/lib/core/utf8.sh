# Reading a character of UTF-8. It runs under _tput_as_bytes.

# _tput_decode BYTES
# Sets _tput_value to the number of the character that starts BYTES, or to -1 if they are not UTF-8.
# Fails if more bytes must follow.
_tput_decode() {
  local _tput_bytes="$1" _tput_tails_left=0 _tput_least=0 _tput_code=0

  _tput_first_byte "$_tput_bytes"
  if _tput_holds "$((_tput_value < 0xc2 || _tput_value > 0xf4))"; then
    _tput_value=-1
    return 0
  fi
  _tput_tails_left=$((1 + (_tput_value >= 0xe0) + (_tput_value >= 0xf0)))
  _tput_code=$((_tput_value & (0x3f >> _tput_tails_left)))
  _tput_least=$((_tput_tails_left == 1 ? 0x80 : _tput_tails_left == 2 ? 0x800 : 0x10000))

  while _tput_holds "$_tput_tails_left"; do
    _tput_bytes=${_tput_bytes#?}
    case $_tput_bytes in
      '') return 1 ;;
      [!$_tput_tails]*) _tput_value=-1 && return 0 ;;
    esac
    _tput_first_byte "$_tput_bytes"
    _tput_code=$((_tput_code * 64 + _tput_value - 0x80)) _tput_tails_left=$((_tput_tails_left - 1))
  done

  # Too long a form, a surrogate, and a number past the last character are not UTF-8 either.
  _tput_value=$((_tput_code < _tput_least || _tput_code > 0x10ffff ? -1 : _tput_code))
  _tput_value=$((_tput_code >= 0xd800 && _tput_code <= 0xdfff ? -1 : _tput_value))
}

# Sets _tput_value to the number of the first byte of $1, or for ASCII to 256.
_tput_first_byte() {
  local _tput_first="${1%%"${1#?}"}"
  _tput_value=${_tput_high_bytes%%"$_tput_first"*}
  _tput_value=$((0x80 + ${#_tput_value}))
}
