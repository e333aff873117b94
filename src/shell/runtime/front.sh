# shellcheck shell=dash disable=SC2034,SC2154
# The front: answers from the cache, or else becomes the engine. A shell parses only as far as it runs, so a call that
# is answered here never pays for engine.sh.

case $0 in /*) _tput_program=$0 ;; *) _tput_program=$PWD/$0 ;; esac
_tput_front='' _tput_miss=''
_tput_read_terminal
_tput_name_cache

# What tput_run cannot answer at once is left to the lines below.
_tput_call() { return 1; }

# Exits if the cache has the answer. A failed write is left to the engine, which has the status and message for it.
_tput_try_cache() {
  _tput_read_cache sh usual || { _tput_miss=1 && return 0; }
  _tput_usual_key=$_tput_terminal:$_tput_id
  tput_run "$@" 2>/dev/null && exit 0
  case ${1-} in -[!-qxT]* | --[!q]*) return 0 ;; esac
  _tput_read_cache sh general || { _tput_miss=1 && return 0; }
  if "_tput_${_tput_id}_with" _tput_write "$@"; then exit "$_tput_status"; fi
}

case ${0##*/} in
  clear | init | reset) _tput_try_cache "${0##*/}" "$@" ;;
  *) _tput_try_cache "$@" ;;
esac
