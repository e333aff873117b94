# Sources the cache file $1 if it is this user's own and as it was written. The files are dated before the seal, so one
# that anything else has written to is newer. Only a file that is whole and true gets as far as setting _tput_id.
_tput_source() {
  _tput_id=
  # shellcheck source=/dev/null
  [ -O "$1" ] && [ "$1" -ot "${1%/*}/@seal" ] && "$_tput_builtin" . "$1" 2>/dev/null && [ -n "$_tput_id" ]
}
