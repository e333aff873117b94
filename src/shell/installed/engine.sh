# shellcheck disable=SC2093 # Each exec is the last thing that its branch does.
# The front's last part: replaces the shell with the engine, which is the standalone one or else Bun
# on the source. What front.sh has found goes along in variables whose names start with _TPUT_.

[ -z "$_tput_link" ] || shift
case $_tput_program in /*) ;; *) _tput_program=$PWD/$_tput_program ;; esac
while [ -L "$_tput_program" ]; do
  _tput_target=$(command -p readlink "$_tput_program" 2>/dev/null || readlink "$_tput_program") ||
    exit 127
  case $_tput_target in
    /*) _tput_program=$_tput_target ;;
    *) _tput_program=${_tput_program%/*}/$_tput_target ;;
  esac
done

# The installer writes bin/tput's path here, since from a bin that is a link, .. leads elsewhere.
_tput_placed=''
if [ "$_tput_placed" -ef "$_tput_program" ]; then
  _tput_root=${_tput_placed%/bin/tput}
else
  _tput_root=${_tput_program%/*}/.. _tput_placed=''
  case $_tput_program in */native-front) _tput_root=$_tput_root/.. ;; esac
fi

# The engine loads its compiler only for a cache that can be written.
_tput_folder=$_tput_cache
while [ -n "$_tput_folder" ] && [ ! -e "$_tput_folder" ]; do _tput_folder=${_tput_folder%/*}; done
[ -d "$_tput_folder" ] && [ -w "$_tput_folder" ] || _tput_cache=''

unset BUN_OPTIONS BUN_BE_BUN BUN_INSPECT BUN_INSPECT_PRELOAD BUN_INSPECT_CONNECT_TO
export PWD _TPUT_TERMINAL="$_tput_terminal" _TPUT_ARGV0="$_tput_name" _TPUT_FRONT="$_tput_placed"
export _TPUT_CACHE="$_tput_cache" _TPUT_CACHED="$_tput_key"

# The build writes here the part of the C library that starts the engine. Without that file, the
# shell would say that the engine itself is not found. A packager may have given it another.
_tput_loader=/
_tput_engine=$_tput_root/libexec/bun-tput/tput
if [ -x "$_tput_engine" ]; then
  if [ -e "$_tput_loader" ] || _tput_heard=$("$_tput_engine" -V 2>&1); then
    exec "$_tput_engine" "$@"
  fi
  _tput_asked="'$*'"
  case $* in *[!\ -~]*) _tput_asked='this call' ;; esac
  command printf 'tput: %s needs the engine, whose C library is missing: there is no %s\n' \
    "$_tput_asked" "$_tput_loader" >&2
  exit 127
fi

_tput_trouble='its engine is missing; link to bin/tput instead of copying it'
if [ -f "$_tput_root/src/main.ts" ]; then
  # A launcher's own Bun comes first, since launchers put a project's node_modules/.bin on PATH.
  for _tput_bun in "${npm_execpath-}" bun "${BUN_INSTALL:-${HOME-}/.bun}/bin/bun"; do
    case ${_tput_bun##*/} in bun | bun.exe) ;; *) continue ;; esac
    # A version manager's shim may not run, and a blocked install script leaves an empty file.
    case $("$_tput_bun" --version 2>/dev/null </dev/null) in [0-9]*) ;; *) continue ;; esac
    # The flags make the working directory irrelevant, and the -- keeps the caller's own.
    exec "$_tput_bun" --no-env-file --config=/dev/null --no-install --cwd=/ \
      "$_tput_root/src/main.ts" -- "$@"
  done
  _tput_trouble='this needs Bun, and no bun on PATH runs'
fi

# The helpers have their own way to do without the engine, and no other tput has a long option.
[ -z "${_TPUT_FOR_HELPERS-}" ] || exit 127
for _tput_word in "$@"; do
  case $_tput_word in --) break ;; --*) _TPUT_UNTRIED='' ;; esac
done

# Otherwise the next tput does the job. If that is another such script, it goes on from where this
# one stopped.
[ -z "$_tput_link" ] || set -- "$_tput_name" "$@"
export _TPUT_UNTRIED="${_TPUT_UNTRIED-${PATH-}:}"
while [ -n "$_TPUT_UNTRIED" ]; do
  _tput_next=${_TPUT_UNTRIED%%:*}/tput _TPUT_UNTRIED=${_TPUT_UNTRIED#*:}
  if [ -f "$_tput_next" ] && [ -x "$_tput_next" ] && [ ! "$_tput_next" -ef "$_tput_program" ]; then
    exec "$_tput_next" "$@"
  fi
done
command printf 'tput: %s\n' "$_tput_trouble" >&2
exit 127
