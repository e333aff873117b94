# Finds compiled code in the cache, for the front and the helpers alike. cache.ts writes it.

# Sets _tput_term, and _tput_terminal to all that chooses the entry and that each call checks.
_tput_read_terminal() {
  _tput_term=${TERM-}
  # With no TERM in its environment bash makes up "dumb", which the engine would not see.
  # shellcheck disable=SC3044
  case $_tput_shell$_tput_term in bashdumb) \compgen -e -X '!TERM' TERM >/dev/null 2>&1 || [ $? != 1 ] || _tput_term= ;; esac
  _tput_terminal=$_tput_term:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}
}

# Loads the main file for _tput_terminal in the dialect $1, and sets _tput_id. Each install and each search path has a
# slot of its own, and a file returns at once unless it is the right one and still true.
# Also sets _tput_cache to how the files' names start, or to nothing if there is to be no cache.
_tput_read_cache() {
  case ${XDG_CACHE_HOME-} in /*) _tput_cache=$XDG_CACHE_HOME ;; *) _tput_cache=${HOME:+$HOME/.cache} ;; esac
  case $_tput_cache:${TPUT_CACHE-} in [!/]* | *:0) _tput_cache= && \return 1 ;; esac
  case $_tput_term in */* | *@*) _tput_cache=$_tput_cache/bun-tput/2 ;; *) _tput_cache=$_tput_cache/bun-tput/2$_tput_term ;; esac
  [ -O "${_tput_cache%/*}" ] && for _tput_file in 1 2 3 4 5 6 7 8; do
    _tput_file=$_tput_cache.$1$_tput_file
    _tput_source "$_tput_file" && \return 0
  done
}
