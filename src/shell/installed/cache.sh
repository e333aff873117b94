# Loads compiled code from the cache, for the front and the helpers alike. cache-file.ts describes
# the files. A main file sets:
#   _tput_id       a hash of the code
#   _tput_file     how the names of its pieces start
#   _tput_pieces   the pieces that are loaded
#   _tput_held     the pieces that a saved file holds as text, until they are needed

# Sources the file $1 if it is this user's own, and as the engine wrote it. The engine dates its
# files before the seal, so a newer one has been written to since, and might hold anything.
_tput_source() {
  local _tput_complete=''
  if [ -O "$1" ] && [ "$1" -ot "${1%/*}/@seal" ]; then
    # shellcheck source=/dev/null
    "$_tput_builtin" . "$1" 2>/dev/null
    case $_tput_shell:$? in
      *:0) case $_tput_complete in ?*) return 0 ;; esac ;;
      # A file that is cut off inside a quoted pattern leaves bash's parser in that state, and the
      # next eval would fail. Another syntax error resets the parser.
      bash:2) "$_tput_builtin" eval ')' 2>/dev/null ;;
    esac
  fi
  return 1
}

# Loads the main file for _tput_terminal, and sets _tput_key. Sets _tput_cache to how that file's
# name starts, or to nothing if there is no cache.
_tput_read_cache() {
  case ${XDG_CACHE_HOME-} in
    /*) _tput_cache=$XDG_CACHE_HOME ;;
    *) _tput_cache=${HOME:+$HOME/.cache} ;;
  esac
  case $_tput_cache:${TPUT_CACHE-} in [!/]* | *:0) _tput_cache='' && return 1 ;; esac
  _tput_cache=$_tput_cache/bun-tput/$_tput_version-
  case $_tput_term in */* | *@*) ;; *) _tput_cache=$_tput_cache$_tput_term ;; esac
  [ -O "${_tput_cache%/*}" ] || return 1

  # A file fails at once unless it is for this install and this search path. With only one slot, a
  # project's tput and the user's would each rebuild the cache after the other.
  local _tput_slot=''
  for _tput_slot in 1 2 3 4 5 6 7 8; do
    _tput_source "$_tput_cache.$_tput_slot" && _tput_key=$_tput_terminal:$_tput_id && return 0
  done
  return 1
}

# Loads the piece $1 of the code, unless that is there. Without the piece it fails and sets
# _tput_inexact, and also _tput_lost if the cache should have had it.
_tput_load() {
  case $_tput_pieces in *" $1 "*) return 0 ;; esac
  case $_tput_held in *" $1 "*) _tput_loading "_tput_define_$1" && return 0 ;; esac
  case $_tput_file in ?*) _tput_loading _tput_source "$_tput_file$1" && return 0 ;; esac
  _tput_inexact=yes _tput_lost=$_tput_file
  return 1
}

# _tput_using PIECE COMMAND...
# Runs COMMAND, which is in PIECE. Compiled code calls this from outside _tput_call too.
_tput_using() {
  local _tput_busy=_when_busy
  case $_tput_pieces in *" $1 "*) ;; *) _tput_load "$1" || return 1 ;; esac
  shift
  "$@"
}
