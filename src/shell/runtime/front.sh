# The front answers from the cache, or else goes on to engine.sh. A shell parses only as far as it runs, and parsing is
# most of the front's time, so the usual calls come first.
# Sets every variable that the compiled code reads, since the caller may have exported any, and _tput_link.

# The helpers need this to protect their caller's options. The front has no such caller.
_tput_privately() { "$@"; }

_tput_program=$0 _tput_key='' _tput_lost='' _tput_out='' _tput_link='' _tput_guessing='' _tput_locale=''
case ${0##*/} in clear | init | reset) _tput_link=1 && set -- "${0##*/}" "$@" ;; esac
_tput_read_terminal
# A failed write is left to the engine, which has the status and the message for it.
_tput_read_cache && _tput_end=$_tput_newline && _tput_usual "$@" && command printf %s "$_tput_out" 2>/dev/null && exit 0

# The general code knows only -q, -x and -T, so it is not loaded for any other option.
case ${_tput_key:+cached}:${1-} in
  :* | cached:-[!-qxT]* | cached:--[!q]*) ;;
  *) _tput_using general _tput_run_commands "$@" && command printf %s "$_tput_out" 2>/dev/null && exit "$_tput_status" ;;
esac
[ -z "$_tput_lost" ] || _tput_key=''
