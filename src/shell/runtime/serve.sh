# What each helper does once the terminal's code is loaded. Each _tput_do_ function sets _tput_status. If it finds
# that a piece of the code is lost, it fails instead, having done nothing, and call.sh tries again.
# Reads _tput_lost. Sets _tput_status.

# Takes a helper's name and its arguments.
_tput_serve() {
  \local _tput_helper="${1#*tput_}" _tput_out='' _tput_end='' _tput_value='' _tput_nocase='' _tput_result=0
  \shift
  _tput_status=0
  # Cs and cs are different capabilities.
  case $_tput_shell in bash) \shopt -q nocasematch && \shopt -u nocasematch && _tput_nocase=1 ;; esac
  case $_tput_helper in
    enter | leave | key | *_scope) _tput_on_screen "_tput_do_$_tput_helper" "$@" ;; # not portable
    prompt) _tput_do_var "$@" ;;
    *) "_tput_do_$_tput_helper" "$@" ;;
  esac || _tput_result=1
  [ -z "$_tput_nocase" ] || \shopt -s nocasematch
  \return "$_tput_result"
}

# Takes a command line, and sets _tput_out and _tput_status. Fails if only the executable can answer. If the output ends
# with a number, _tput_end is what follows that.
_tput_answer() { _tput_using general _tput_run_commands "$@"; }

_tput_write() { "$_tput_builtin" printf %s "$1"; }

# A failed write is left to the executable, which has the status and the message for it.
_tput_do_run() {
  _tput_answer "$@" && _tput_write "$_tput_out" 2>/dev/null && \return 0
  [ -z "$_tput_lost" ] || \return 1 # not portable
  _tput_hand_over "$@"
  _tput_status=$?
}

_tput_do_var() {
  _tput_check_name "${1-}" || \return 0
  \local _tput_target="$1" && \shift
  { [ "$_tput_helper" = prompt ] && _tput_usual "$@"; } || # not portable
  _tput_collect "$@" || \return 1
  [ "$_tput_helper" = var ] || _tput_mark_invisible
  _tput_store "$_tput_target" "$_tput_out"
}

_tput_do_has() {
  \local _tput_row='' _tput_quiet='' _tput_other=''
  [ "$#" != 0 ] || _tput_status=1
  for _tput_value in "$@"; do
    _tput_using general _tput_find_row "$_tput_value" || _tput_row=''
    case $_tput_row in [spxy]* | [nwh][!-]* | c?* | [tu]1) ;; e*) _tput_has_elsewhere || _tput_status=1 ;; *) _tput_status=1 ;; esac
  done
  [ -z "$_tput_lost" ] # not portable
}

# Takes a command line, and sets _tput_out and _tput_status.
_tput_collect() {
  _tput_answer "$@" || _tput_hand_over_captured "$@" || \return 1
  _tput_out=${_tput_out%"$_tput_end"}
}

# Takes a message and a hint for a call that makes no sense, and fails.
_tput_refuse() {
  _tput_complain "$@"
  _tput_status=2
  \return 1
}

# Takes a message and a hint. Each byte of the message that could act on a terminal is shown as a question mark.
_tput_complain() {
  [ "${LC_ALL-}" = C ] || { \local LC_ALL=C && \export LC_ALL; }
  \local _tput_rest="$1" _tput_shown=''
  while case $_tput_rest in *[![:print:]]*) ;; *) \break ;; esac do
    _tput_shown="$_tput_shown${_tput_rest%%[![:print:]]*}?" _tput_rest=${_tput_rest#*[![:print:]]}
  done
  \shift
  "$_tput_builtin" printf '%s\n' "tput: $_tput_shown$_tput_rest" "$@" >&2 || \:
}
