# shellcheck disable=SC2093 # Each exec is the last thing that its branch does.
# The front's last part: replaces the shell with the engine, which is the standalone one or else Bun on the source.
# Reads what front.sh and cache.sh set, and passes it on in variables whose names start with _TPUT_.

[ -z "$_tput_link" ] || shift
case $0 in /*) ;; *) _tput_program=$PWD/$0 ;; esac
while [ -L "$_tput_program" ]; do
  _tput_value=$(command -p readlink "$_tput_program" 2>/dev/null || readlink "$_tput_program") || exit 127
  case $_tput_value in /*) _tput_program=$_tput_value ;; *) _tput_program=${_tput_program%/*}/$_tput_value ;; esac
done

# The installer writes this file's path here, since from a bin that is a link, .. leads somewhere else.
_tput_placed=''
[ "$_tput_placed" -ef "$_tput_program" ] || _tput_placed=''
_tput_root=${_tput_program%/*}/..
[ -z "$_tput_placed" ] || _tput_root=${_tput_placed%/bin/tput}

# The engine loads its compiler only for a cache that can be written.
_tput_value=$_tput_cache
while [ -n "$_tput_value" ] && [ ! -e "$_tput_value" ]; do _tput_value=${_tput_value%/*}; done
[ -d "$_tput_value" ] && [ -w "$_tput_value" ] || _tput_cache=''

unset BUN_OPTIONS BUN_BE_BUN
export PWD _TPUT_TERMINAL="$_tput_terminal" _TPUT_ARGV0="$0" _TPUT_FRONT="$_tput_placed" _TPUT_CACHE="$_tput_cache" _TPUT_CACHED="$_tput_key"

if [ -x "$_tput_root/libexec/bun-tput/tput" ]; then exec "$_tput_root/libexec/bun-tput/tput" "$@"; fi

_tput_value='tput: its engine is missing; link to bin/tput instead of copying it'
if [ -f "$_tput_root/src/main.ts" ]; then
  # A launcher's own Bun comes first, because launchers put the working directory's node_modules/.bin on PATH.
  for _tput_bun in "${npm_execpath-}" bun "${BUN_INSTALL:-${HOME-}/.bun}/bin/bun"; do
    case ${_tput_bun##*/} in bun | bun.exe) command -v "$_tput_bun" >/dev/null || continue ;; *) continue ;; esac
    # The flags make the working directory irrelevant, and the -- keeps the caller's own.
    exec "$_tput_bun" --no-env-file --config=/dev/null --no-install --cwd=/ "$_tput_root/src/main.ts" -- "$@"
  done
  _tput_value='tput: this script needs Bun, and neither bun nor another tput is on PATH'
fi

# With no engine, the next tput does the job. If that is another such script, it goes on from where this one stopped.
[ -z "$_tput_link" ] || set -- "${0##*/}" "$@"
export _TPUT_UNTRIED="${_TPUT_UNTRIED-${PATH-}:}"
while [ -n "$_TPUT_UNTRIED" ]; do
  _tput_next=${_TPUT_UNTRIED%%:*}/tput _TPUT_UNTRIED=${_TPUT_UNTRIED#*:}
  if [ -f "$_tput_next" ] && [ -x "$_tput_next" ] && [ ! "$_tput_next" -ef "$_tput_program" ]; then
    exec "$_tput_next" "$@"
  fi
done
command printf '%s\n' "$_tput_value" >&2
exit 127
