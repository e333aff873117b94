# shellcheck shell=dash disable=SC2154

# Sources the cache file $1 if it is this user's own. Only a file that is whole and true gets as far as setting _tput_id.
_tput_source() {
  # shellcheck source=/dev/null
  \[ -f "$1" ] && \[ -O "$1" ] && IFS= "$_tput_builtin" read -r _tput_id <"$1" &&
    \[ "$_tput_id" = '#2' ] && _tput_id= && "$_tput_builtin" . "$1" && \[ -n "$_tput_id" ]
} 2>/dev/null
