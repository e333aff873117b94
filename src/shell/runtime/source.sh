# Sources the cache file $1 if it is this user's own and as it was written. The files are dated before the seal, so one
# that anything else has written to is newer. Only a file that is whole and true gets as far as setting _tput_id.
_tput_source() {
  _tput_id=
  # shellcheck source=/dev/null
  [ -O "$1" ] && [ "$1" -ot "${1%/*}/@seal" ] && "$_tput_builtin" . "$1" 2>/dev/null && [ -n "$_tput_id" ] && \return 0
  # A file that ends inside a quoted pattern leaves bash's parser in that state, until it meets another syntax error.
  case $_tput_shell$? in bash2) "$_tput_builtin" eval ')' 2>/dev/null || \return 1 ;; esac
  \return 1
}
