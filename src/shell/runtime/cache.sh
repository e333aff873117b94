# Loads compiled code from the cache, for the front and the helpers alike. cache-file.ts describes the files.
# Reads the environment, _tput_version, what terminal.sh sets, and the _tput_file, _tput_pieces and _tput_held that a main file sets.
# Sets _tput_cache, _tput_key, _tput_lost and _tput_inexact.

# Sources the file $1 if it is this user's own, and as the engine wrote it. The engine dates its files before the seal,
# so one that is newer has been written to since. Without that test, anything appended to a file would run.
_tput_source() {
  \local _tput_whole=''
  # shellcheck source=/dev/null
  [ -O "$1" ] && [ "$1" -ot "${1%/*}/@seal" ] && "$_tput_builtin" . "$1" 2>/dev/null && [ -n "$_tput_whole" ] && \return 0
  # A file that is cut off inside a quoted pattern leaves bash's parser in that state, and the next eval would fail.
  # Another syntax error resets the parser.
  case $_tput_shell$? in bash2) "$_tput_builtin" eval ')' 2>/dev/null || \return 1 ;; esac
  \return 1
}

# Loads the main file for _tput_terminal. Sets _tput_cache to how its name starts, or to nothing if there is no cache.
# A terminal has eight slots, and a file fails at once unless it is for this install and this search path. With one
# slot, a project's tput and the user's would each rebuild the cache after the other.
_tput_read_cache() {
  \local _tput_slot=''
  case ${XDG_CACHE_HOME-} in /*) _tput_cache=$XDG_CACHE_HOME ;; *) _tput_cache=${HOME:+$HOME/.cache} ;; esac
  case $_tput_cache:${TPUT_CACHE-} in [!/]* | *:0) _tput_cache= && \return 1 ;; esac
  _tput_cache=$_tput_cache/bun-tput/$_tput_version-
  case $_tput_term in */* | *@*) ;; *) _tput_cache=$_tput_cache$_tput_term ;; esac
  [ -O "${_tput_cache%/*}" ] && for _tput_slot in 1 2 3 4 5 6 7 8; do
    _tput_source "$_tput_cache.$_tput_slot" && _tput_key=$_tput_terminal:$_tput_id && \return 0
  done
}

# Loads the piece $1 of the compiled code, once, and runs the other arguments. Without the piece it fails and sets
# _tput_inexact, and also _tput_lost if the cache should have had it. helpers.sh explains _tput_busy.
_tput_using() {
  \local _tput_busy=_when_busy
  case $_tput_pieces in *" $1 "*) ;; *) _tput_privately _tput_load_piece "$1" || \return 1 ;; esac
  \shift
  "$@"
}

_tput_load_piece() {
  case $_tput_held in *" $1 "*) "_tput_define_$1" && \return 0 ;; esac
  [ -n "$_tput_file" ] && _tput_source "$_tput_file$1" && \return 0
  _tput_inexact=1 _tput_lost=$_tput_file
  \return 1
}
