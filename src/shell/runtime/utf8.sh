# Reads a character of UTF-8, under _tput_as_bytes. Sets _tput_code and _tput_size.

# Sets _tput_code to the number of the character that starts $1, or to -1 if the bytes are not UTF-8, and _tput_size to
# its length. Fails if more bytes must follow.
_tput_decode() {
  \local _tput_byte=0 _tput_left="$1"
  _tput_take_byte
  _tput_size=$((_tput_byte < 194 || _tput_byte > 244 ? 1 : 2 + (_tput_byte > 223) + (_tput_byte > 239)))
  _tput_code=$((_tput_size == 1 ? -1 : _tput_byte & (127 >> _tput_size)))
  while case $_tput_code:$((${#1} - ${#_tput_left})) in -1:* | *:"$_tput_size") \break ;; esac do
    [ -n "$_tput_left" ] || \return 1
    _tput_take_byte
    _tput_code=$((_tput_byte < 192 ? _tput_code * 64 + _tput_byte - 128 : -1))
  done
  # Too long a form, a surrogate, or past the last character.
  case $_tput_size:$((_tput_code >> 11)):$((_tput_code >> 16)) in 3:0:* | 3:27:* | 4:*:0 | *:1[7-9]) _tput_code=-1 ;; esac
}

# Takes a byte off _tput_left, and sets _tput_byte to its number, or for ASCII to 256.
_tput_take_byte() {
  \set -- "${_tput_high%%"${_tput_left%%"${_tput_left#?}"}"*}"
  _tput_byte=$((128 + ${#1})) _tput_left=${_tput_left#?}
}
