# The front answers from the cache, or else goes on to engine.sh. A shell parses only as far as it
# runs, and parsing is most of the front's time, so the usual calls come first.

# The helpers need this to keep their host's options and aliases out. The front has no host.
_tput_loading() { "$@"; }

# The caller may have exported any name, so all that the compiled code reads is set.
_tput_program=$0 _tput_key='' _tput_lost='' _tput_out='' _tput_guessing='' _tput_locale=''
_tput_link='' _tput_name=$0

# Behind the native front, the first two words are that file's path and the name it was called by.
case $0 in */bun-tput/script-front) _tput_program=$1 _tput_name=$2 && shift 2 ;; esac
_tput_name=${_tput_name##*/}
case $_tput_name in clear | init | reset) _tput_link=yes && set -- "$_tput_name" "$@" ;; esac

# A failed write is left to the engine, which has the status and the message for it. So is a very
# long line, since a shell copies all of its arguments for each function that it passes them to.
_tput_read_terminal
if _tput_read_cache && [ "$#" -le 300 ]; then
  _tput_end=$_tput_newline
  _tput_usual "$@" && command printf %s "$_tput_out" 2>/dev/null && exit 0
fi

# The general code knows only -q, -x and -T, so it is not loaded for any other option.
case ${1-} in
  -[!-qxT]* | --[!q]*) ;;
  *)
    if [ -n "$_tput_key" ] && _tput_using general _tput_run_on_entry "$@"; then
      command printf %s "$_tput_out" 2>/dev/null && exit "$_tput_status"
    fi
    ;;
esac
[ -z "$_tput_lost" ] || _tput_key=''
