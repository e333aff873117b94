# Reading a character of UTF-8. It runs under _tput_as_bytes.

# _tput_decode BYTES
# Sets _tput_value to the number of the character that starts BYTES, or to -1 if they are not UTF-8.
# Fails if more bytes must follow. The first byte is not ASCII.
_tput_decode() {
  local _tput_bytes="$1" _tput_tails_left=0 _tput_least=0 _tput_code=0

  _tput_first_byte "$_tput_bytes"
  case $_tput_value in 256) _tput_decode_whole "${1%%"${1#?}"}"; return 0 ;; esac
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

# The same for the character $1, in a shell that cannot see its bytes. If od cannot either, it is
# taken for a letter.
_tput_decode_whole() {
  _tput_capture _tput_list_bytes "$1" 2>/dev/null
  local _tput_rest="$_tput_value " _tput_number='' _tput_code=0
  while _tput_some "$_tput_rest"; do
    _tput_number=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
    # Each byte's leading ones only tell its place in the character.
    case $_tput_number in
      [89ab]?) _tput_code=$((_tput_code * 64 + (0x$_tput_number & 0x3f))) ;;
      [cd]?) _tput_code=$((0x$_tput_number & 0x1f)) ;;
      [ef]?) _tput_code=$((0x$_tput_number & 0x0f)) ;;
    esac
  done
  _tput_value=$((_tput_code > 0 ? _tput_code : 0x100))
}

_tput_list_bytes() { _tput_write "$1" | command -p od -An -tx1; }

# Sets _tput_value to the number of the first byte of $1, which is not ASCII. It is 256 if the shell
# finds a whole character there.
_tput_first_byte() {
  local _tput_first="${1%%"${1#?}"}"
  _tput_value=${_tput_high_bytes%%"$_tput_first"*}
  _tput_value=$((0x80 + ${#_tput_value}))
}
