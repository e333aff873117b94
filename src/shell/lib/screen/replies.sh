# A terminal's late reply to somebody's query starts as Alt-], Alt-Shift-P and Alt-_ do.

# $1 is the character after the escape. If the next byte shows that this is a reply, all of it is
# read, as one `unknown`. Otherwise that byte is kept for the next key.
_tput_skip_reply() {
  _tput_read_byte 50 || return 0
  local _tput_reply="$1$_tput_byte"
  if ! _tput_starts_reply "$_tput_reply"; then
    _tput_keep _tput_unread "$_tput_byte"
    return 0
  fi

  _tput_pressed=unknown
  while _tput_read_byte 200; do
    case $_tput_byte in
      "$_tput_bell" | ["$_tput_cancels"]) return 0 ;;
      # The terminator's backslash follows.
      "$_tput_esc") _tput_read_byte 200; return 0 ;;
      "$_tput_newline") _tput_may_span_lines "$_tput_reply" || return 0 ;;
      # The byte 9C ends it by itself and as U+009C, but not as a part of a letter.
      "${_tput_u009c#?}") case $_tput_reply in *[\ -~"${_tput_u009c%?}"]) return 0 ;; esac ;;
    esac
    _tput_reply=$_tput_reply$_tput_byte
  done
}
