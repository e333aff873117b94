# The front: answers from the cache, or else becomes the engine. A shell parses only as far as it runs, and parsing is
# most of the front's time, so what the usual calls need comes first.

# Each usual capability has a piece of its own, which defines _tput_step. That takes the command's words, appends to
# _tput_out, and counts in _tput_used the words that it took.
# A failed write is left to the engine, which has the status and the message for it.
_tput_steps() {
  case $1 in -q) shift ;; esac
  while _tput_source "$_tput_file@$_tput_id-$1" && _tput_step "$@"; do
    shift "$_tput_used"
    case $# in 0) command printf %s "$_tput_out" 2>/dev/null && exit 0 ;; esac
  done
}

_tput_program=$0 _tput_for_front=1 _tput_front='' _tput_out='' _tput_link=''
case ${0##*/} in clear | init | reset) _tput_link=1 && set -- "${0##*/}" "$@" ;; esac
_tput_read_terminal
_tput_read_cache sh && _tput_entry=$_tput_id && _tput_steps "$@" || _tput_entry=

# Loads a piece of the compiled code. The helpers have their own version, which can compile it again.
_tput_need() { _tput_source "$2" || { _tput_entry='' _tput_inexact=1 && return 1; }; }

# No option but these can be answered from the cache.
case $_tput_entry:${1-} in
  :* | *:-[!-qxT]* | *:--[!q]*) ;;
  *)
    _tput_need "" "$_tput_file@${_tput_entry}general" && "_tput_${_tput_id}_with" _tput_write "$@" && exit "$_tput_status"
    ;;
esac
