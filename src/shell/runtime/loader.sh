# shellcheck shell=dash disable=SC2034,SC2154
# The helpers' way to their compiled code: from the cache, or else from the executable, which fills the cache.

# Loads all of the code for _tput_terminal, and sets _tput_id.
_tput_compile() {
  \local _tput_value=''
  _tput_find_program && _tput_capture _tput_execute --compile-helpers "$_tput_shell" 2>/dev/null </dev/null &&
    \eval "$_tput_value" && _tput_key=$_tput_terminal:$_tput_id
}

_tput_load() {
  # Following a link to this file would take a process, so until the front is needed any install's code will do.
  \[ -n "$_tput_program" ] || \[ -L "$_tput_self" ] || _tput_search _tput_is_front
  _tput_load_cached || _tput_compile
}

# Takes an entry's id, and the file that has a piece of its code.
_tput_load_piece() {
  \local _tput_id='' _tput_term='' _tput_terminal=''
  _tput_source "$2" || { _tput_read_terminal && _tput_compile && \[ "$_tput_id" = "$1" ]; }
}

# Stand-ins in the compiled code call this. It fails if the piece has gone, and the entry or the program has changed.
_tput_need() {
  _tput_privately _tput_load_piece "$@" && \return 0
  case ${_tput_stale+call} in call) _tput_stale=1 _tput_inexact=1 ;; esac
  \return 1
}

# Takes a helper's name and its arguments.
_tput_call() {
  \local _tput_busy="$_tput_when_busy" _tput_id="$_tput_key" _tput_term='' _tput_terminal='' _tput_stale='' _tput_inexact=''
  \local _tput_served='' _tput_status=0
  _tput_read_terminal
  case $_tput_id in
    "$_tput_terminal:${_tput_id##*:}") _tput_id=${_tput_id##*:} ;;
    # When no new code can be had, what is loaded still serves the same TERM.
    *) _tput_privately _tput_load || case $_tput_key in "$_tput_term":*) _tput_id=${_tput_key##*:} ;; *) _tput_id='' ;; esac ;;
  esac
  case $_tput_id in ?*) "_tput_${_tput_id}_with" _tput_serve "$@" || _tput_status=$? ;; esac
  case $_tput_served:$_tput_id in
    1:*) \return "$_tput_status" ;;
    : | ":${_tput_key##*:}") _tput_do_without "$@" ;;
    # A piece had gone, and compiling again gave other code.
    *) _tput_call "$@" ;;
  esac
}
