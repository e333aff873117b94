# shellcheck shell=dash disable=SC2034,SC2154
# The front: answers from the cache, or else becomes the engine. A shell parses only as far as it runs, so each line
# here is paid for only by the calls that get to it.

_tput_program=$0 _tput_for_front=1 _tput_front= _tput_miss= _tput_out= _tput_link=
# Loads a piece of the compiled code. The helpers have their own version, which can compile it again.
_tput_need() { _tput_source "$2" || { _tput_miss=1 _tput_inexact=1 && return 1; }; }

case ${0##*/} in clear | init | reset) _tput_link=1 && set -- "${0##*/}" "$@" ;; esac
_tput_read_terminal
# A failed write is left to the engine, which has the status and the message for it.
if _tput_read_cache sh; then
  _tput_end=$_tput_newline
  "_tput_${_tput_id}_usual" "$@" && command printf %s "$_tput_out" 2>/dev/null && exit 0
else
  _tput_miss=1
fi

# No option but these can be answered from the cache.
case $_tput_miss${1-} in
  1* | -[!-qxT]* | --[!q]*) ;;
  *) if "_tput_${_tput_id}_with" _tput_write "$@"; then exit "$_tput_status"; fi ;;
esac
