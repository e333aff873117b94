# The helpers' way to their compiled code: from the cache, or else from the executable, which fills the cache.

# Loads all of the terminal's code, and sets _tput_id.
_tput_compile() {
  \local _tput_value='' _tput_term='' _tput_terminal=''
  _tput_read_terminal
  _tput_find_program && _tput_capture _tput_execute --compile-helpers "$_tput_shell" 2>/dev/null </dev/null &&
    \eval "$_tput_value" && _tput_key=$_tput_terminal:$_tput_id
}

_tput_load() {
  # Following a link to this file would take a process, so until the front is needed any install's code will do.
  [ -n "$_tput_program" ] || [ -L "$_tput_self" ] || _tput_search _tput_is_front
  _tput_load_cached || _tput_compile
}

# Sets _tput_id when the terminal has changed. If no new code can be had, what is loaded still serves the same TERM.
_tput_follow_terminal() {
  _tput_read_terminal
  case $_tput_key in "$_tput_terminal:$_tput_id") \return 0 ;; esac
  _tput_privately _tput_load || case $_tput_key in "$_tput_term":*) _tput_id=${_tput_key##*:} ;; *) _tput_id='' ;; esac
}

# For a call that no compiled code served. If a piece had gone, compiling again may have given other code, which can.
_tput_try_again() {
  case $_tput_id in '' | "${_tput_key##*:}") _tput_do_without "$@" ;; *) _tput_call "$@" ;; esac
}

# Takes a helper's name and its arguments.
_tput_call() {
  \local _tput_busy="$_tput_when_busy" _tput_id='' _tput_term='' _tput_terminal='' _tput_stale='' _tput_inexact='' _tput_served=''
  _tput_id=${_tput_key##*:}
  _tput_follow_terminal
  case $_tput_id in ?*) "_tput_${_tput_id}_with" _tput_serve "$@" || \: ;; esac
  case $_tput_served in '') _tput_try_again "$@" ;; *) \return "$_tput_served" ;; esac
}
