# What the helpers do when shell code cannot answer: they run this project's executable, or do without it.
# Reads _tput_called_as and _tput_lost. Sets _tput_out, _tput_end, _tput_status and _tput_warned.

# Takes a command line, and prints its result.
_tput_hand_over() {
  if _tput_find_program; then
    _tput_execute "$@"
  elif [ "${_tput_called_as-}" = tput ]; then
    \command tput "$@"
  else
    _tput_do_without "$@"
    _tput_write "$_tput_out"
    \return "$_tput_status"
  fi
}

# Takes a command line, and sets _tput_out as _tput_answer does. Fails if the cache should have had the answer.
_tput_hand_over_captured() {
  [ -z "$_tput_lost" ] || \return 1
  if _tput_find_program; then _tput_end='' && _tput_ask _tput_execute --for-variable "$@"; else _tput_do_without "$@"; fi
}

# Takes a command line that needs the missing executable. Text gets a guess at its width, and with -q so does a size.
# Otherwise the first such call says what is wrong, and an unknown name keeps its status.
_tput_do_without() {
  \local _tput_guessing=1 _tput_unknown="$((_tput_status == 4))" _tput_newline='
'
  _tput_answer "$@" && \return 0
  _tput_out='' _tput_end=$_tput_newline _tput_status=0
  case ${1-}:${2-} in
    -q:cols | --quiet:cols) _tput_out=80$_tput_end ;;
    -q:lines | --quiet:lines) _tput_out=24$_tput_end ;;
    -q:colors | --quiet:colors) _tput_out=-1$_tput_end ;;
    -q:* | --quiet:*) _tput_using fit _tput_add_text_alone "$@" || \: ;;
    *) _tput_using fit _tput_add_text_alone "$@" || _tput_report_no_program "$_tput_unknown" ;;
  esac
}

_tput_report_no_program() {
  _tput_out='' _tput_status=$((${1:-0} ? 4 : 127))
  [ -n "$_tput_warned" ] || _tput_complain "cannot find bun-tput's executable; put its directory on PATH"
  _tput_privately \eval _tput_warned=1
}

# Takes a function of modes.sh or wait.sh, and its arguments. A script that has entered nothing loads none of that to leave.
_tput_on_screen() {
  case $1:$_tput_modes$_tput_screen in _tput_do_leave:) \return 0 ;; esac
  if _tput_using screen \:; then
    [ -z "$_tput_screen" ] || _tput_adopt_old_screen
    "$@"
  else
    [ -z "$_tput_lost" ] && _tput_report_no_program
  fi
}
