# The options that the compiled code knows, and what happens when the terminal is unknown.

# Counts in _tput_used the words that need no more attention. Any option after a command is for the engine.
_tput_read_options() {
  \local _tput_words="$#"
  while \:; do
    case ${1-} in
      -q | --quiet) _tput_quiet=1 ;;
      -x) _tput_keeps_scrollback=1 ;;
      -T) [ "${2-/}" = "$_tput_term" ] && _tput_named=1 && \shift || \return 1 ;;
      "-T$_tput_term") _tput_named=1 ;;
      *) \break ;;
    esac
    \shift
  done
  _tput_used=$((_tput_words - $#))
  for _tput_value in "$@"; do case $_tput_value in -?*) \return 1 ;; esac done
  case $#:$_tput_quiet:$_tput_named:${_tput_refusal:+unknown}:${_tput_named_refusal:+unknown} in
    0:*) \return 1 ;;
    *[0-9]::*:unknown:* | *[0-9]::1:*:unknown) _tput_refuse "$@" ;;
    # With -T a built-in entry does not answer, and this code is that entry's.
    *:1:1::unknown) \return 1 ;;
  esac
}

# Gives the engine's message and status. Some commands do part of their job on any terminal, and those are left to it.
_tput_refuse() {
  for _tput_value in "$@"; do case $_tput_any_terminal in *" $_tput_value "*) \return 1 ;; esac done
  _tput_status=${_tput_named_refusal%% *}
  "$_tput_builtin" printf %s "${_tput_named_refusal#* }" >&2 || \:
}
